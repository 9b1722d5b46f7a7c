// The table of promises on each host. A host changes how lines leave the process, so a few cells of each promise serve.
import { describe, test } from "vitest";
import { BUNDLES, HOSTS } from "../stacks/hosts.js";
import { BACKENDS } from "./backends.js";
import { PROMISES } from "./promises.js";
import { runnerOf } from "./runner.js";
import { WAYS } from "./ways.js";

const MASKS = "what is masked by one way is masked by all";
const NO_WAY_AROUND = "no text goes around the pipeline";
const FLUSH = "flush() is true only if nothing was lost or still waits";
const WHOLE = "a call that works without us works with us, and its message stays whole";

function testCells(hosts, cells) {
  describe.each(Object.entries(hosts))("on %s", (_name, host) => {
    test.each(cells)("%s: %s, on %s", (promise, way, name) => {
      const backend = BACKENDS[name];
      return PROMISES[promise].check(runnerOf(backend, WAYS[way](backend), host), { way, backend });
    });
  });
}

testCells(HOSTS, [
  [MASKS, "the console", "built-in"],
  [MASKS, "a dependency's pino", "winston"],
  [NO_WAY_AROUND, "the console", "pino"],
  [WHOLE, "a direct call", "bunyan"],
]);

// This promise's destinations write to descriptor 1, which the other hosts ignore, or share with stderr.
const { "AWS Lambda": _lambda, "pm2's cluster mode": _cluster, "a terminal": _terminal, ...withOwnStdout } = HOSTS;
testCells(withOwnStdout, [[FLUSH, "a logger", "pino"]]);

testCells(BUNDLES, [
  [WHOLE, "the console", "built-in"],
  [WHOLE, "a crash", "built-in"],
  [NO_WAY_AROUND, "the console", "built-in"],
]);
