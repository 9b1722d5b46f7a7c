// Cloudflare Workers, in the runtime that Cloudflare runs.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../support/process.js";
import { project, SECRET_HEADERS } from "./support.js";

const folder = project("workers");
const wrangler = JSON.parse(readFileSync(join(folder, "wrangler.json"), "utf8"));

/** Bundles a Worker with Wrangler's conditions and starts it. `calls` fills with its console calls. */
function deploy(main, compatibilityDate, compatibilityFlags, options) {
  const [{ text }] = buildSync({
    entryPoints: [join(folder, main)],
    conditions: ["workerd", "worker", "browser"],
    external: compatibilityFlags.length > 0 ? ["node:*"] : [],
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const calls = [];
  const worker = new Miniflare({
    modulesRoot: folder,
    modules: [{ type: "ESModule", path: join(folder, "bundle.js"), contents: text }],
    compatibilityDate,
    compatibilityFlags,
    host: "127.0.0.1",
    cf: false,
    telemetry: { enabled: false },
    handleStructuredLogs: ({ level, message }) => void calls.push({ level, message }),
    ...options,
  });
  onTestFinished(() => worker.dispose());
  return {
    async fetch(path, init) {
      const response = await worker.dispatchFetch(new URL(path, await worker.ready), init);
      expect(await response.text()).toBe("ok");
    },
    async calls(count) {
      await vi.waitFor(() => expect(calls).toHaveLength(count), 20_000);
      return calls;
    },
    async records(count) {
      return (await this.calls(count)).map(({ message }) => JSON.parse(message));
    },
  };
}

test("the recipe compiles", async () => {
  expect(await compile(folder, "--noEmit", wrangler.main)).toBe("");
});

test("the recipe gives a request's records its id, and writes an access record", async () => {
  const worker = deploy(wrangler.main, wrangler.compatibility_date, wrangler.compatibility_flags);
  await worker.fetch("/orders?token=1", { method: "POST", body: '{"id":7}', headers: { "x-request-id": "r1" } });
  expect(await worker.records(2)).toMatchObject([
    { level: "info", logger: "shop", msg: "order received", order: { id: 7 }, requestId: "r1" },
    { logger: "http", method: "POST", path: "/orders", status: 200, requestId: "r1" },
  ]);
});

// From 2025-09-15, nodejs_compat brings a process.stderr.
describe.each([
  ["2025-01-01", []],
  ["2025-01-01", ["nodejs_compat"]],
  ["2026-04-01", []],
  ["2026-04-01", ["nodejs_als"]],
  ["2026-04-01", ["nodejs_compat"]],
])("at %s with %j", (date, flags) => {
  async function probe(name, init) {
    const worker = deploy("probe.js", date, flags);
    await worker.fetch(`/${name}`, init);
    return worker;
  }

  test("each record is one call of its level's console method", async () => {
    const calls = await (await probe("levels")).calls(6);
    expect(calls.map(({ level, message }) => `${level} ${JSON.parse(message).level}`)).toEqual([
      "debug trace",
      "debug debug",
      "info info",
      "warn warn",
      "error error",
      "error fatal",
    ]);
  });

  test("consoleFactory() keeps a stack and its cause in one call", async () => {
    const [{ level, message }] = await (await probe("stack")).calls(1);
    expect(level).toBe("error");
    expect(message).toMatch(/^\[lib\] failed .*outer.*at .*inner/s);
  });

  test("console is an output", async () => {
    expect(await (await probe("output")).records(1)).toMatchObject([{ level: "warn", logger: "lib", msg: "100%s" }]);
  });

  test("a request or response is written without its headers", async () => {
    const calls = await (await probe("secrets", { headers: SECRET_HEADERS })).calls(7);
    expect(JSON.stringify(calls)).not.toContain("hunter2");
    expect(calls[0].message).toMatch(/method: 'GET'.*status: 201/s);
    const { req, res } = JSON.parse(calls[3].message);
    expect({ req, res }).toEqual({
      req: { method: "GET", url: expect.stringMatching(/secrets$/) },
      res: { status: 201 },
    });
  });

  test("setup() makes one record of a console call", async () => {
    expect(await (await probe("console")).records(1)).toMatchObject([
      { level: "warn", logger: "app", msg: "2 left", id: 7 },
    ]);
  });

  test(`requests that overlap ${flags.length ? "keep their own context" : "never get each other's context"}`, async () => {
    const worker = deploy("probe.js", date, flags);
    await Promise.all(["a", "b"].map((id) => worker.fetch("/overlap", { headers: { "x-request-id": id } })));
    const records = await worker.records(6);
    for (const id of ["a", "b"]) {
      const [before, after] = records.filter(({ expected }) => expected === id);
      expect(before.requestId).toBe(id);
      if (flags.length > 0) expect(after).toMatchObject({ requestId: id, user: id, step: 1, part: 2 });
      else expect(after).not.toHaveProperty("requestId");
      expect(records.filter(({ logger, requestId }) => logger === "http" && requestId === id)).toMatchObject([
        { status: 202, ...(flags.length > 0 && { user: id }) },
      ]);
    }
  });

  test("flush() waits for a backend that prints late", async () => {
    // Only a context tells what a backend prints after an await from a new record.
    const worker = await probe("flush", { headers: { capture: flags.length > 0 ? "console" : "none" } });
    expect((await worker.calls(2)).map(({ message }) => message)).toEqual([
      "sent late",
      expect.stringContaining('"isFlushed":true'),
    ]);
  });

  test("what needs Node does nothing, or says why when it is called", async () => {
    expect((await (await probe("node")).records(2)).map(({ msg }) => msg.split(",")[0])).toEqual([
      "fileOutput needs Node.js",
      "socketOutput needs Node.js",
    ]);
  });
});

test("logseam/register sets up, and a variable of the Worker's sets the level", async () => {
  const source = `
    import "logseam/register";
    export default { fetch: () => (console.debug("seen"), new Response("ok")) };`;
  writeFileSync(join(folder, "registered.js"), source);
  const worker = deploy("registered.js", "2026-04-01", ["nodejs_compat"], { bindings: { LOG_LEVEL: "debug" } });
  await worker.fetch("/");
  expect(await worker.records(1)).toMatchObject([{ level: "debug", logger: "app", msg: "seen" }]);
});

test("a CommonJS dependency shares the context, even if it is the first to use one", async () => {
  writeFileSync(join(folder, "dependency.cjs"), 'require("@logseam/node").runWithContext({}, () => {});');
  const source = `
    import "./dependency.cjs";
    export { default } from "./worker.ts";`;
  writeFileSync(join(folder, "mixed.js"), source);
  const worker = deploy("mixed.js", "2026-04-01", ["nodejs_compat"]);
  await worker.fetch("/", { method: "POST", body: "1", headers: { "x-request-id": "r1" } });
  expect(await worker.records(2)).toMatchObject([{ requestId: "r1" }, { requestId: "r1" }]);
});
