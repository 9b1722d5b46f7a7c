// The table of promises: every promise, by every way in, on every backend. To add one of the three, add it to its file.

import { describe, test } from "vitest";
import { allOrSample } from "../support/project.js";
import { BACKENDS } from "./backends.js";
import { PROMISES } from "./promises.js";
import { runnerOf } from "./runner.js";
import { WAYS } from "./ways.js";

describe.each(Object.entries(PROMISES))("%s", (_promise, { check, unless }) => {
  for (const [name, backend] of allOrSample(Object.entries(BACKENDS), ([each]) => each === "pino")) {
    for (const [way, callOn] of Object.entries(WAYS)) {
      const [cell, call] = [{ way, backend }, callOn(backend)];
      const reason = call ? unless?.(cell) : "this backend has no calls of its own that Logseam can take apart";
      if (reason) test.skip(`${way}, on ${name}, does not apply: ${reason}`);
      else test(`${way}, on ${name}`, () => check(runnerOf(backend, call), cell));
    }
  }
});
