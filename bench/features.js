// What each optional feature adds to a record with three fields, on pino.
import { redact } from "@logseam/compose";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { runWithContext, withCaller } from "@logseam/node";
import { messageFirst } from "./cases.js";
import { logseamFactory } from "./contenders.js";
import { bestTime, countingStream } from "./timing.js";

const stream = countingStream();
const factory = await logseamFactory("pino", stream);
const { "flat fields": call } = messageFirst(getLogger);
const context = { requestId: "req-1f3a" };

function timeWith(wrapped, each = call) {
  setLoggerFactory(wrapped);
  return bestTime(each, { stream, budget: 400 });
}

console.log(
  JSON.stringify({
    "Nothing added": await timeWith(factory),
    "Inside `runWithContext`": await runWithContext(context, () => timeWith(factory)),
    "A new `runWithContext` for each record": await timeWith(factory, (n) => runWithContext(context, () => call(n))),
    "`redact` with a key and a path": await timeWith(redact(factory, ["password", "req.headers.*"])),
    "`withCaller`": await timeWith(withCaller(factory)),
  }),
);
