// The datadog format, beside the real dd-trace, which reports to an agent of the test's own.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { recordsOf, run } from "../support/process.js";
import { PRELOAD } from "../support/project.js";
import { project } from "./support.js";

const cwd = project("datadog");
const OFF = [
  "INSTRUMENTATION_TELEMETRY_ENABLED",
  "REMOTE_CONFIGURATION_ENABLED",
  "CRASHTRACKING_ENABLED",
  "RUNTIME_METRICS_ENABLED",
  "TRACE_STARTUP_LOGS",
  "TRACE_GIT_METADATA_ENABLED",
];

test("each record has the ids that dd-trace gives its own call, also one that was held", async () => {
  const agent = createServer((request, response) => request.resume().on("end", () => response.end("{}")));
  await once(agent.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => agent.close());
  const source = `const tracer = require("dd-trace"), { getLogger, runWithContext } = require("logseam");
    const own = require("pino")(), log = getLogger("shop");
    runWithContext({}, () => {
      tracer.trace("load", () => { own.info("pino"); console.log("console"); log.debug("held"); });
      log.debug("outside");
      tracer.trace("pay", () => { own.info("pino"); log.error("failed", { ddsource: "till" }); });
    });`;
  const env = {
    ...Object.fromEntries(OFF.map((name) => [`DD_${name}`, "false"])),
    DD_TRACE_AGENT_URL: `http://127.0.0.1:${agent.address().port}`,
    DD_LOGS_INJECTION: "true",
    LOGSEAM_FORMAT: "datadog",
    LOGSEAM_DEBUG_ON_ERROR: "1",
  };
  const { stderr } = await run(process.execPath, ["--require", "dd-trace/init", ...PRELOAD, "-e", source], {
    cwd,
    env,
  });
  const [load, printed, pay, held, outside, failed] = recordsOf(stderr);
  // dd-trace injects the span's id as a decimal number.
  const injectedIn = ({ dd }) => ({
    trace_id: dd.trace_id,
    span_id: BigInt(dd.span_id).toString(16).padStart(16, "0"),
  });

  expect([printed, held]).toMatchObject([injectedIn(load), { message: "held", ...injectedIn(load) }]);
  expect(failed).toMatchObject({ ...injectedIn(pay), "fields.ddsource": "till" });
  expect([outside.message, outside.trace_id]).toEqual(["outside", undefined]);
});
