interface Runtime {
  process?: { env: { DEBUG?: string } };
  Deno?: { permissions: { querySync(permission: object): { state: string } } };
}

/** Whether the variable `DEBUG` names this logger, by the rules of the `debug` package: `*` is any text, and `-` excludes. */
export function isDebugged(name: string): boolean {
  const { process, Deno } = globalThis as Runtime;
  try {
    // Deno would ask the user for permission.
    if (Deno && Deno.permissions.querySync({ name: "env", variable: "DEBUG" }).state !== "granted") return false;
    const patterns: string[] = process?.env.DEBUG?.match(/[^\s,]+/g) ?? [];
    const matching = patterns.filter((each) =>
      RegExp(
        `^${each
          .replace(/^-/, "")
          .replace(/[^\w*]/g, "\\$&")
          .replace(/\*+/g, ".*")}$`,
      ).test(name),
    );
    return matching.length > 0 && !matching.some((each) => each[0] === "-");
  } catch {
    return false;
  }
}
