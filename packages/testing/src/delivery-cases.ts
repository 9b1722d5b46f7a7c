// Conformance cases for rules 21 to 24 of the record contract: lines stay whole, and records are delivered.
import { getLogger, setLoggerFactory } from "@logseam/core";
import { check, same } from "./expect.js";
import type { Case } from "./trial.js";

export const deliveryCases: Case[] = [
  [
    21,
    "no message, key or value can forge a line or carry an escape sequence",
    async (trial) => {
      const attack = '\r\n{"msg":"forged"}\n\x1b[2J';
      trial.log.info(attack, { [attack]: attack });
      const { text, message, fields } = await trial.line();
      check(!/[\x00-\x1f]/.test(text.trimEnd()), "the line holds a raw control character");
      same([message, fields[attack]], [attack, attack], "message and field");
    },
  ],
  [
    22,
    "after a flush every earlier record has arrived, and the backend is still open",
    async (trial) => {
      trial.log.info("before");
      same((await trial.line()).message, "before", "the message");
      trial.log.info("after");
      same(
        (await trial.lines()).map((line) => line.message),
        ["before", "after"],
        "the messages",
      );
    },
  ],
  [
    23,
    "a backend that throws is reported, and the caller goes on",
    async (trial) => {
      const reported: unknown[] = [];
      const factory = trial.harness.startBroken?.() ?? trial.backend.factory;
      const teardown = setLoggerFactory(factory, { onError: (_error, record) => reported.push(record?.message) });
      getLogger("suite").fatal("lost");
      // Not awaited: the factory is restored at once, and a broken backend may never flush.
      teardown();
      check(reported.includes("lost"), "the failure did not reach onError");
    },
    "broken",
  ],
  [
    23,
    "the backend is not handed anything that can throw later",
    async (trial) => {
      let isOver = false;
      const fragile = {
        get state() {
          if (isOver) throw new Error("read after the call");
          return "fine";
        },
      };
      for (let count = 0; count < 100; count++) trial.log.info("m", { fragile });
      isOver = true;
      same(
        (await trial.lines()).map((line) => line.fields.fragile),
        new Array(100).fill({ state: "fine" }),
        "the values",
      );
    },
  ],
  [
    24,
    "a burst of records loses, repeats and reorders none",
    async (trial) => {
      const numbers = Array.from({ length: 2000 }, (_, index) => index);
      for (const n of numbers) trial.log.info("burst", { n });
      same(
        (await trial.lines()).map((line) => line.fields.n),
        numbers,
        "the records",
      );
    },
  ],
];
