// AWS Lambda: under its runtime client, and as one minified file in a process that is frozen after each call.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile, recordsOf, run, scratch } from "../support/process.js";
import { PRELOAD, project as scratchProject } from "../support/project.js";
import { invokeOnLambda } from "./hosts.js";
import { project } from "./support.js";

const folder = project("lambda");

test("the recipe compiles", async () => {
  expect(await compile(folder, "--noEmit", "handler.ts")).toBe("");
});

describe.each([
  ["esm", "index.mjs"],
  ["cjs", "index.cjs"],
])("a minified %s bundle", (format, file) => {
  function bundle(entry, options) {
    const cwd = scratch();
    const common = { bundle: true, minify: true, platform: "node", format, outfile: join(cwd, file) };
    expect(buildSync({ entryPoints: [join(folder, entry)], ...common, ...options }).warnings).toEqual([]);
    return cwd;
  }

  async function invoke(entry, options) {
    const cwd = bundle(entry, options);
    const runtime = `import("./${file}").then(async ({ handler }) => {
      for (const id of [1, 2]) await handler({ id }, { awsRequestId: "r" + id });
      process.kill(process.pid, "SIGKILL");
    })`;
    const { signal, stdout, stderr } = await run(process.execPath, ["-e", runtime], { cwd });
    expect({ signal, stderr }).toEqual({ signal: "SIGKILL", stderr: "" });
    return recordsOf(stdout);
  }

  test("of the recipe has written each call's records, with its id, when the handler returns", async () => {
    const { stdout } = await invokeOnLambda({ cwd: bundle("handler.ts"), handler: "index.handler" });
    expect(recordsOf(stdout)).toMatchObject([
      { level: "info", logger: "orders", msg: "order received", id: 1, requestId: "call-1" },
      { id: 2, requestId: "call-2" },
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

describe.each([
  ["the flag", PRELOAD, ""],
  ["setup()", [], 'require("logseam").setup();'],
])("with %s", (_name, flags, start) => {
  async function recordsWith(options) {
    const source = `${start} exports.handler = async ({ id }) => {
      console.info("order %d", id, { password: "tulip" });
      console.debug("details");
    };`;
    const cwd = scratchProject({ "index.cjs": source });
    const { stdout, stderr, telemetry } = await invokeOnLambda({ cwd, flags, handler: "index.handler", ...options });
    expect(stdout + telemetry).toBe("");
    return recordsOf(stderr);
  }

  test.each([false, true])(
    "a console call is a masked record with its invocation's id (telemetry: %s)",
    async (hasTelemetry) => {
      expect(await recordsWith({ hasTelemetry })).toMatchObject(
        [1, 2].map((id) => ({ logger: "app", msg: `order ${id}`, password: "[Redacted]", requestId: `call-${id}` })),
      );
    },
  );

  test("the function's log level and JSON format are obeyed, and our own variable wins", async () => {
    const env = { AWS_LAMBDA_LOG_LEVEL: "DEBUG", AWS_LAMBDA_LOG_FORMAT: "JSON" };
    const records = await recordsWith({ env });
    expect(records.map(({ level }) => level)).toEqual(["info", "debug", "info", "debug"]);
    expect(records[0].timestamp).toBe(records[0].time);
    expect(await recordsWith({ env: { ...env, LOGSEAM_LEVEL: "warn" } })).toEqual([]);
  });
});
