// Servers from npm, unchanged, under one flag and one variable.

import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test, vi } from "vitest";
import { COMMAND, countsOf, recordsIn } from "../doctor/support.js";
import { freePort, linesOf, root, scratch, start } from "../support/process.js";
import { brief, PRELOAD, project } from "../support/project.js";
import { listening, program, verdaccioConfig } from "./support.js";

/** For each: its files and arguments, the paths to ask for with their status, and some of the records that must come. */
const SERVERS = {
  verdaccio: (port) => ({
    files: { "config.yaml": verdaccioConfig(port) },
    args: [program("verdaccio/bin/verdaccio"), "--config", "config.yaml"],
    asks: { "/-/ping": 200, "/nothing-here": 404 },
    records: [
      /^verdaccio warn http address - http:\/\/127/,
      /^verdaccio info plugin \S+local-storage success/,
      /^verdaccio info <-- 404, user: .* req: 'GET \/nothing-here'/,
    ],
  }),
  karma: (port) => ({
    files: {
      "karma.conf.js": `module.exports = (config) => config.set({ port: ${port}, listenAddress: "127.0.0.1", hostname: "127.0.0.1", plugins: [], files: ["none/*.js"] });`,
    },
    args: [program("karma/bin/karma"), "start", "karma.conf.js"],
    asks: { "/": 200, "/base/missing.js": 404 },
    records: [
      /^karma.karma-server info Karma v6\S+ server started at/,
      /^karma.web-server warn 404: \/base\/missing.js$/,
    ],
  }),
  "json-server": (port) => ({
    files: { "db.json": '{ "posts": [{ "id": 1 }] }' },
    args: [program("json-server/lib/cli/bin.js"), "db.json", "--host", "127.0.0.1", "--port", port],
    asks: { "/posts/1": 200, "/posts/2": 404 },
    records: [/^json-server info Loading db.json$/, /^json-server info GET \/posts\/2 404 /],
  }),
  s3rver: (port) => ({
    files: { "data/.keep": "" },
    args: [program("s3rver/bin/s3rver.js"), "--directory", "data", "--address", "127.0.0.1", "--port", port],
    asks: { "/": 200, "/bucket/key": 404 },
    records: [/^s3rver info S3rver listening on 127/, /^s3rver error No bucket found for "bucket"$/],
  }),
  listhen: (port) => ({
    files: {
      "app.mjs":
        'export default (request, response) => { console.warn("asked for", request.url); response.end("ok"); };',
    },
    args: [
      program("listhen/bin/listhen.mjs"),
      "app.mjs",
      "--host",
      "127.0.0.1",
      "--port",
      port,
      "--no-qr",
      "--no-public",
    ],
    ready: "Server initialized",
    asks: { "/tea": 200 },
    records: [/^listhen info .*Server initialized/, /^app warn asked for \/tea$/],
  }),
};

/** Starts a server, asks it for its paths, and ends it with SIGTERM. */
async function serve(make, flags, env) {
  const port = await freePort();
  const { files, args, ready, asks, records } = make(String(port));
  const cwd = project(files);
  const quiet = {
    NO_UPDATE_NOTIFIER: "1",
    FORCE_COLOR: "1",
    HOME: cwd,
    XDG_CONFIG_HOME: cwd,
    TEST: "",
    VITEST: "",
    CI: "",
  };
  const child = start(process.execPath, [...flags, ...args], { cwd, env: { ...quiet, ...env } });
  let text = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => {
      text += chunk;
    });
  await listening(port);
  if (ready) await vi.waitFor(() => expect(text).toContain(ready), 20_000);
  for (const [path, status] of Object.entries(asks)) {
    await vi.waitFor(
      async () => {
        const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers: { connection: "close" } });
        await response.arrayBuffer();
        expect(response.status).toBe(status);
      },
      { timeout: 20_000, interval: 500 },
    );
  }
  // The last request's line is printed after its answer. A time or a port that has 404 among its digits is not it.
  await vi.waitFor(() => expect(text).toMatch(/(?<![\d.])404(?!\d)|\/tea/), 10_000);
  child.kill("SIGTERM");
  return { ...(await child.ended), expected: records };
}

test.each(Object.entries(SERVERS))(
  "%s prints nothing but records, answers, and ends as it does alone",
  async (name, make) => {
    const alone = await serve(make, []);
    const { stdout, stderr, code, signal, expected } = await serve(make, PRELOAD, { LOG_CAPTURE: "all" });
    expect([stdout, code, signal]).toEqual(["", alone.code, alone.signal]);

    const records = linesOf(stderr).map((line) => JSON.parse(line));
    for (const pattern of expected) expect(records.map(brief)).toContainEqual(expect.stringMatching(pattern));
    for (const { logger, msg } of records) {
      expect(logger).toMatch(new RegExp(`^(${name}|app$|process$)`));
      expect(msg).toMatch(/^\S/);
      expect(msg).not.toMatch(/\x1b|\d\d:\d\d:\d\d|^\[?(info|warn|error|http)\b[\]: ]+-|@\{|^\[\w+\] /i);
    }
    // SECRETS, which is on by default, has changed none of these ordinary logs.
    expect(stderr).not.toContain("[Redacted]");
  },
);

test.each(Object.entries(SERVERS))("the doctor's report on %s agrees with what that printed", async (_name, make) => {
  const report = join(scratch(), "report.json");
  const { stdout, stderr } = await serve(make, [
    COMMAND,
    "doctor",
    "--json",
    report,
    "--",
    process.execPath,
    ...PRELOAD,
  ]);
  const { loggers, escaped } = JSON.parse(readFileSync(report, "utf8"));
  const printed = stdout + stderr.slice(0, stderr.lastIndexOf("\nBackend: "));
  const records = recordsIn(printed);

  expect(countsOf(loggers)).toEqual(countsOf(records));
  expect(escaped.reduce((sum, { lines }) => sum + lines, 0)).toBe(printed.split("\n").length - 1 - records.length);
});

test.each(["json-server", "s3rver"])(
  "%s, bundled and minified with the plugin, gives the records that it gives unbundled",
  async (name) => {
    const [entry] = SERVERS[name]("0").args;
    const outfile = join(scratch(), "server.cjs");
    const plugins = [createRequire(join(root, "package.json"))("@logseam/unplugin/esbuild")()];
    await build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      minify: true,
      platform: "node",
      logLevel: "silent",
      plugins,
    });
    // json-server's error page reads its files from beside its own code.
    cpSync(program("errorhandler/public"), join(outfile, "../public"), { recursive: true });
    const bundled = (port) => {
      const server = SERVERS[name](port);
      return { ...server, args: [outfile, ...server.args.slice(1)] };
    };

    const recordsFrom = async (make) => {
      const { stderr } = await serve(make, PRELOAD, { LOGSEAM_LEVEL: "koa-router=debug,compression=debug" });
      // Ports, times and sizes differ between two runs.
      return recordsIn(stderr).map((record) => brief(record).replace(/[\d.]+/g, "0"));
    };
    const plain = await recordsFrom(SERVERS[name]);
    expect(plain.length).toBeGreaterThan(5);
    expect(await recordsFrom(bundled)).toEqual(plain);
  },
);
