// The program behaves as it does without us: each one is run plainly, and then under the flag at each capture setting.

import { describe, expect, test } from "vitest";
import { allOrSample, NODES, PRELOAD } from "../support/project.js";
import { countFatals, runnerOf } from "./compare.js";
import { PROGRAMS } from "./programs.js";

const ALL_WAYS = [
  ["none", PRELOAD, {}],
  ["loggers", PRELOAD, {}],
  ["console", PRELOAD, {}],
  ["console", [], { NODE_OPTIONS: PRELOAD.join(" ") }],
  ["all", [], { NODE_OPTIONS: PRELOAD.join(" ") }],
];

const WAYS = allOrSample(ALL_WAYS, ([capture]) => capture === "all");

describe.each(NODES)("on Node %i", (major, node) => {
  const programs = Object.entries(PROGRAMS).filter(([, { since = 0 }]) => since <= major);

  test.each(programs)("%s", async (_name, program) => {
    const run = runnerOf(node, program);
    const plain = await run();
    for (const [LOGSEAM_CAPTURE, flags, env] of program.isSlow ? WAYS.slice(-1) : WAYS) {
      const { behaviour, stderr } = await run(flags, { ...env, LOGSEAM_CAPTURE });
      expect(behaviour, `${LOGSEAM_CAPTURE}\n${stderr}`).toEqual(plain.behaviour);
      expect(countFatals(stderr), `${LOGSEAM_CAPTURE}\n${stderr}`).toBe(program.fatals ?? 0);
    }
  });

  test.each(["an uncaught error", "a child whose output is read", "a worker after a chdir", "frozen intrinsics"])(
    "%s, under --import",
    async (name) => {
      const run = runnerOf(node, PROGRAMS[name]);
      const plain = await run();
      expect((await run([], { NODE_OPTIONS: "--import logseam/register" })).behaviour).toEqual(plain.behaviour);
    },
  );

  test.each(["a cluster", "a child in another folder", "a worker after a chdir"])(
    "%s still gives records",
    async (name) => {
      const { stderr } = await runnerOf(node, PROGRAMS[name])([], { NODE_OPTIONS: PRELOAD.join(" ") });
      expect(JSON.parse(stderr)).toMatchObject({ logger: "app", msg: expect.stringMatching(/^log: /) });
    },
  );
});
