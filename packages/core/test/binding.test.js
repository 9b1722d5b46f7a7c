import { flush, getLogger, setLevel, setLoggerFactory } from "@logseam/core";
import { expect, test, vi } from "vitest";
import { explode, useBackend } from "./support.js";

const log = getLogger("lib").child({ id: 1 });

test("loggers follow the current factory, and teardown restores the previous one at once, then flushes", async () => {
  const first = useBackend();
  log.info("a");
  const flushed = vi.fn();
  const second = useBackend({ flush: flushed });
  log.info("b");
  const done = second.teardown();
  log.info("c");
  await done;
  expect([first.messages(), second.messages()]).toEqual([["a", "c"], ["b"]]);
  expect(flushed).toHaveBeenCalledTimes(1);
});

test("teardowns may come in any order, and twice", async () => {
  const [first, second, third] = [useBackend(), useBackend(), useBackend()];
  await second.teardown();
  log.info("a");
  await third.teardown();
  await third.teardown();
  log.info("b");
  expect([first, second, third].map((backend) => backend.messages())).toEqual([["b"], [], ["a"]]);
});

test("flush reaches a replaced factory, a sink from before a rule, and sinks past the cache's size", async () => {
  const delivered = [];
  class Buffered {
    buffer = [];
    enabled = () => true;
    write(record) {
      this.buffer.push(record.message);
    }
    async flush() {
      await Promise.resolve();
      delivered.push(...this.buffer.splice(0));
    }
  }
  const teardowns = [setLoggerFactory(() => new Buffered())];
  log.info("old factory");
  teardowns.push(setLoggerFactory(() => new Buffered()));
  log.info("old rule");
  setLevel("lib", "debug");
  log.info("new rule");
  for (let count = 0; count < 3000; count++) getLogger(`name${count}`).info("many");
  log.info("after many");

  expect(await flush()).toBe(true);
  expect(delivered).toHaveLength(3004);
  setLevel("lib", undefined);
  for (const teardown of teardowns) await teardown();
});

test.each([
  ["throws", explode],
  ["rejects", async () => explode()],
])("a flush that %s is reported and resolves false", async (_name, failing) => {
  const { failures } = useBackend({ flush: failing });
  log.info("m");
  expect(await flush()).toBe(false);
  expect(failures).toEqual([["boom", undefined]]);
});

test("a flush that never ends resolves false at its timeout", async () => {
  useBackend({ flush: () => new Promise(() => {}) });
  log.info("m");
  expect(await flush({ timeout: 20 })).toBe(false);
});

test("sinks of one class, which share their flush method, are each flushed", async () => {
  const flushed = [];
  class Buffered {
    constructor(name) {
      this.name = name;
    }
    enabled() {
      return true;
    }
    write() {}
    flush() {
      flushed.push(this.name);
    }
  }
  const teardown = setLoggerFactory((name) => new Buffered(name));
  for (const name of ["a", "b"]) getLogger(name).info("m");
  await teardown();
  expect(flushed).toEqual(["a", "b"]);
});
