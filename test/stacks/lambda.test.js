// A function as it is deployed: one minified file with no node_modules, in a process that is frozen after each call.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile, recordsOf, run, scratch } from "../support/process.js";
import { project } from "./support.js";

const folder = project("lambda");

test("the recipe compiles", async () => {
  expect(await compile(folder, "--noEmit", "handler.ts")).toBe("");
});

describe.each([
  ["esm", "index.mjs"],
  ["cjs", "index.cjs"],
])("a minified %s bundle", (format, file) => {
  async function invoke(entry, options) {
    const cwd = scratch();
    const common = { bundle: true, minify: true, platform: "node", format, outfile: join(cwd, file) };
    expect(buildSync({ entryPoints: [join(folder, entry)], ...common, ...options }).warnings).toEqual([]);
    const runtime = `import("./${file}").then(async ({ handler }) => {
      for (const id of [1, 2]) await handler({ id }, { awsRequestId: "r" + id });
      process.kill(process.pid, "SIGKILL");
    })`;
    const { signal, stdout, stderr } = await run(process.execPath, ["-e", runtime], { cwd });
    expect({ signal, stderr }).toEqual({ signal: "SIGKILL", stderr: "" });
    return recordsOf(stdout);
  }

  test("of the recipe has written each call's records, with its id, when the handler returns", async () => {
    expect(await invoke("handler.ts")).toMatchObject([
      { level: "info", logger: "orders", msg: "order received", id: 1, requestId: "r1" },
      { id: 2, requestId: "r2" },
    ]);
  });

  test("with a buffered pino loses nothing, and the captures still work", async () => {
    // pino is CommonJS, and needs a require.
    const js = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
    const call = [
      { level: 50, logger: "lib", err: { type: "TypeError", cause: { message: "inner" } } },
      { level: 40, logger: "app", msg: "from a dependency's pino" },
      { level: 30, logger: "app", msg: "from the console" },
      { level: 40, logger: "process", msg: "careful" },
    ];
    expect(await invoke("on-pino.js", format === "esm" && { banner: { js } })).toMatchObject([...call, ...call]);
  });
});
