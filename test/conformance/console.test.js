import { minLevel, redact, sample, tee, transform } from "@logseam/compose";
import { consoleFactory, json } from "@logseam/console";
import { memory } from "../support/backends.js";
import { brokenStream, conforms } from "../support/suite.js";

function setUp(name, { wrap = (factory) => factory, keys, slow, ...reading }) {
  const on = (output) => wrap(consoleFactory({ layout: json(keys), output }));
  conforms(name, {
    start() {
      const output = memory({ slow });
      return { factory: on(output), lines: output.lines };
    },
    startBroken: () => on(brokenStream),
    ...reading,
    keys: reading.read,
  });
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
