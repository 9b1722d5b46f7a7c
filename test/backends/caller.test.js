import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bunyanFactory } from "@logseam/bunyan";
import { withCaller } from "@logseam/node";
import { pinoFactory } from "@logseam/pino";
import bunyan from "bunyan";
import { buildSync } from "esbuild";
import pino from "pino";
import { expect, test } from "vitest";
import { backends, loggerOn } from "../support/backends.js";
import { recordsOf, root, run, scratch } from "../support/process.js";

// Each call that logs has its own line number as its message.
const PROGRAM = `import { captureConsole, toConsole, toFunction, toPino } from "@logseam/bridge";
import { toWritable } from "@logseam/bridge/node";
import { redact, tee } from "@logseam/compose";
import { consoleFactory, json } from "@logseam/console";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { asHelper, withCaller } from "@logseam/node";
import { toStdLogger } from "@logseam/stdlog";
const log = getLogger("app");
const audit = asHelper((message) => log.info(message));
const outer = asHelper((message) => audit(message));
function main() {
  log.info("replayed");
  setLoggerFactory(redact(tee(withCaller(consoleFactory({ layout: json(), output: process.stdout }))), ["x"]));
  captureConsole();
  log.info("LINE");
  log.child({ a: 1 }).named("b").log("warn", "LINE");
  const { error } = log; error("LINE");
  ["LINE"].forEach(log.info);
  audit("LINE");
  outer("LINE");
  toPino(log).child({}).info({}, "LINE");
  toConsole(log).warn("LINE");
  toFunction(log, "info")("LINE");
  toWritable(log, "info").write("LINE\\n");
  toStdLogger(log, "info").print("LINE");
  console.log("LINE");
}
main();`
  .split("\n")
  .map((line, index) => line.replace("LINE", index + 1))
  .join("\n");

async function callers(args) {
  const { stdout, stderr } = await run(process.execPath, args);
  expect(stderr).toBe("");
  const [replayed, ...records] = recordsOf(stdout);
  expect(replayed).not.toHaveProperty("caller");
  expect(records).toHaveLength(12);
  return records;
}

function bundle(options) {
  const folder = scratch();
  const [source, outfile] = [join(folder, "app.ts"), join(folder, "bundle.cjs")];
  writeFileSync(source, `${PROGRAM}\ntype Unused = number;`);
  const { outputFiles } = buildSync({
    entryPoints: [source],
    outfile,
    bundle: true,
    platform: "node",
    nodePaths: [join(root, "node_modules")],
    write: false,
    ...options,
  });
  writeFileSync(outfile, outputFiles[0].text);
  return { source, outfile, lines: outputFiles[0].text.split("\n") };
}

test("it is the user's line: directly, through children, wrappers, helpers and bridges", async () => {
  const file = join(scratch(join(root, "test/node_modules")), "my app.mjs");
  writeFileSync(file, PROGRAM);
  for (const { msg, caller } of await callers([file]))
    expect(caller).toEqual({ file, line: Number(msg), function: "main" });
});

test("in a bundle, where Logseam and the app are one file", async () => {
  const { outfile, lines } = bundle({});
  for (const { msg, caller } of await callers([outfile])) {
    expect([caller.file, lines[caller.line - 1]]).toEqual([outfile, expect.stringContaining(`"${msg}`)]);
  }
});

test("in the .ts file of a minified bundle, under --enable-source-maps", async () => {
  const { source, outfile } = bundle({ minify: true, sourcemap: "inline" });
  for (const { msg, caller } of await callers(["--enable-source-maps", outfile]))
    expect(caller).toMatchObject({ file: source, line: Number(msg) });
});

test.each(backends)("$name writes it, and a field of that name moves aside", ({ make }) => {
  const [log, out] = loggerOn((stream) => withCaller(make(stream)));
  log.info("m", { caller: "ada" });
  expect(out.records()).toMatchObject([
    { caller: { file: expect.stringMatching(/caller\.test\.js$/) }, "fields.caller": "ada" },
  ]);
});

const serializers = { caller: (caller) => ({ ...caller, phone: undefined }) };

test.each([
  ["pino's redact", (stream) => pinoFactory(pino({ redact: { paths: ["caller.phone"], remove: true } }, stream))],
  ["pino's serializer", (stream) => pinoFactory(pino({ serializers }, stream))],
  ["bunyan's serializer", (stream) => bunyanFactory(bunyan.createLogger({ name: "app", stream, serializers }))],
])("%s still applies to a caller field that was moved aside", (_name, make) => {
  const [log, out] = loggerOn((stream) => withCaller(make(stream)));
  log.info("m", { caller: { name: "ada", phone: "555" } });
  expect(out.records()[0]["fields.caller"]).toEqual({ name: "ada" });
});
