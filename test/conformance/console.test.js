import { minLevel, redact, sample, tee, transform } from "@logseam/compose";
import { consoleFactory, datadog, ecs, gcp, json } from "@logseam/console";
import { displace } from "@logseam/encode";
import { toJson } from "@logseam/encode/text";
import { parseLine } from "../../packages/testing/dist/esm/expect.js";
import { memory } from "../support/backends.js";
import { brokenStream, conforms } from "../support/suite.js";

function setUp(
  name,
  { wrap = (factory) => factory, keys, layout = () => json(keys), adapt = (line) => line, slow, except, ...reading },
) {
  const on = (output) => wrap(consoleFactory({ layout: layout(), output }));
  conforms(
    name,
    {
      start() {
        const output = memory({ slow });
        return { factory: on(output), lines: () => output.lines().map(adapt) };
      },
      startBroken: () => on(brokenStream),
      ...reading,
      keys: reading.read,
    },
    except,
  );
}

setUp("the console backend", {});
setUp("the console backend, with other keys and a slow stream", {
  slow: true,
  keys: { time: "ts", level: "severity", msg: "message" },
  read: { time: "ts", level: "severity", message: "message" },
});
setUp("the console backend behind every wrapper", {
  slow: true,
  wrap: (factory) =>
    tee(
      redact(
        transform(sample(minLevel(factory, "trace"), { first: 10_000 }), (record) => record),
        ["password"],
      ),
    ),
});

/** The suite looks for the name under `logger`, and for an error whole under `err`. Nothing else of a line is changed. */
function fromPlatform(loggerKey, errorKeys) {
  return (text) => {
    const line = parseLine(text);
    if (loggerKey !== "logger" && "logger" in line) line[displace("logger", line)] = line.logger;
    line.logger = line[loggerKey];
    for (const [part, key] of Object.entries(errorKeys)) if (key in line) line.err = { ...line.err, [part]: line[key] };
    return toJson(line);
  };
}

setUp("the gcp layout", {
  layout: gcp,
  // Cloud Logging's limit on a line is lower than this one.
  except: /a string is cut after/,
  adapt: fromPlatform("logger", { stack: "stack_trace" }),
  read: { level: "severity", message: "message" },
  levels: { trace: "DEBUG", debug: "DEBUG", info: "INFO", warn: "WARNING", error: "ERROR", fatal: "CRITICAL" },
});
setUp("the ecs layout", {
  layout: ecs,
  adapt: fromPlatform("log.logger", { name: "error.type", message: "error.message", stack: "error.stack_trace" }),
  read: { time: "@timestamp", level: "log.level", message: "message" },
});
setUp("the datadog layout", {
  layout: datadog,
  adapt: fromPlatform("logger.name", { name: "error.kind", message: "error.message", stack: "error.stack" }),
  read: { time: "timestamp", level: "status", message: "message" },
});
