interface Runtime {
  process?: { env: { DEBUG?: string } };
  window?: { localStorage: { debug?: string } };
  Deno?: { permissions: { querySync(permission: object): { state: string } } };
}

/**
 * Whether the variable `DEBUG`, or in a browser `localStorage.debug`, names this logger. As in the `debug` package,
 * `*` is any text and `-` excludes. A `:` also matches the `.` that `named` puts between the parts of a name.
 */
export function isDebugged(name: string): boolean {
  const { process, window, Deno } = globalThis as Runtime;
  let isNamed = false;
  try {
    // Reading a variable without permission would make Deno prompt the user.
    if (Deno && Deno.permissions.querySync({ name: "env", variable: "DEBUG" }).state !== "granted") return false;
    // localStorage is read through `window`, since Node has a global localStorage too, which warns when it is touched.
    for (const [, minus, pattern] of (process?.env.DEBUG ?? window?.localStorage.debug ?? "").matchAll(
      /(-?)([^\s,]+)/g,
    )) {
      const source = (pattern as string).replace(/\W/g, "\\$&").replace(/\\\*/g, ".*").replace(/\\:/g, "[.:]");
      if (!name.match(`^${source}$`)) continue;
      if (minus) return false;
      isNamed = true;
    }
    return isNamed;
  } catch {
    return false;
  }
}
