// What a platform's format makes of an error under `error`, and of a line that is in that format already.
import { expect, test } from "vitest";
import { recordsOf, run } from "../support/process.js";
import { PRELOAD, project } from "../support/project.js";

async function logged(format, source, env) {
  const cwd = project({ "main.cjs": `const { getLogger, runWithContext } = require("logseam"); ${source}` }, ["pino"]);
  return recordsOf(
    (await run(process.execPath, [...PRELOAD, "main.cjs"], { cwd, env: { LOGSEAM_FORMAT: format, ...env } })).stderr,
  );
}

test.each([
  ["gcp", "stack_trace"],
  ["ecs", "error.stack_trace"],
  ["datadog", "error.stack"],
])("in %s, an error under error gives %s, unless there is an err", async (format, key) => {
  const source = `const log = getLogger("shop"), error = new Error("jammed");
    log.error("a", { error }); log.error("b", { error: { message: "jammed", stack: error.stack } });
    log.error("c", { error, err: new Error("first") });`;
  const records = await logged(format, source);
  expect(records.map((record) => record[key].split("\n")[0])).toEqual([
    "Error: jammed",
    "Error: jammed",
    "Error: first",
  ]);
  expect(JSON.stringify(records[2])).toContain("jammed");
});

const trace = "4bf92f3577b34da6a3ce929d0e0e4736";
const LINES = {
  gcp: [
    { severity: "INFO" },
    { "logging.googleapis.com/trace": `projects/shop/traces/${trace}`, httpRequest: { status: 200 } },
  ],
  ecs: [
    { "log.level": "info", "ecs.version": "8.10.0" },
    { "trace.id": trace, error: { type: "RangeError" }, "url.path": "/" },
  ],
  datadog: [
    { level: "info", ddsource: "nodejs" },
    { trace_id: trace, error: { kind: "RangeError" }, duration: 7 },
  ],
};

test.each(Object.entries(LINES))(
  "a printed line in the format %s keeps its keys, and a logger's fields do not",
  async (format, [head, own]) => {
    const line = JSON.stringify({ ...head, message: "paid", ...own });
    const source = `runWithContext({ traceId: "b".repeat(32) }, () => {
      console.log(${JSON.stringify(line)}); process.stdout.write(${JSON.stringify(`${line}\n`)});
      getLogger("shop").info("paid", ${JSON.stringify(own)}); });`;
    const [printed, written, named] = await logged(format, source, { LOGSEAM_CAPTURE: "all" });
    expect([printed, written]).toMatchObject([own, own]);
    expect(Object.keys(named)).toEqual(expect.arrayContaining(Object.keys(own).map((key) => `fields.${key}`)));
  },
);
