// The program under trial. It runs each line of its stdin as a step, answers on descriptor 3, and ends when stdin does.
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import * as logseam from "logseam";
import { messageOf } from "./records.js";

const AsyncFunction = (async () => {}).constructor;
const tell = (news) => writeSync(3, `${JSON.stringify(news)}\n`);
const log = logseam.getLogger("app");
let logged = 0;

function burst(count) {
  for (const end = logged + count; logged < end; logged++) log.info(messageOf(logged));
  tell({ logged });
}

/** As a server logs: a little in each turn of the event loop. */
async function trickle(count) {
  for (let left = count; left > 0; left -= 100) {
    burst(Math.min(left, 100));
    await new Promise(setImmediate);
  }
}

const scope = { ...logseam, log, burst, trickle, require: createRequire(import.meta.url) };
createInterface({ input: process.stdin }).on("line", async (line) => {
  const step = new AsyncFunction(...Object.keys(scope), JSON.parse(line));
  tell({ result: (await step(...Object.values(scope))) ?? null });
});
