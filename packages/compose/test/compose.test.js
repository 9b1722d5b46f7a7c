import { minLevel, redact, sample, tee, transform } from "@logseam/compose";
import { consoleFactory, json } from "@logseam/console";
import { createLogger, flush, getLogger, setLevel, setLevels, setLoggerFactory } from "@logseam/core";
import { createRecorder } from "@logseam/testing";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";

afterEach(() => {
  setLevels(undefined);
  vi.useRealTimers();
});

function backend(level) {
  const records = [];
  const output = { write: (line) => records.push(JSON.parse(line)), flush: vi.fn() };
  return {
    factory: consoleFactory({ level, layout: json(), output }),
    records,
    output,
    messages: () => records.map(({ msg }) => msg),
  };
}

function use(factory) {
  const failures = [];
  onTestFinished(setLoggerFactory(factory, { onError: (error) => failures.push(error.message) }));
  return failures;
}

const log = getLogger("lib");
const explode = () => {
  throw new Error("boom");
};

test.each([
  ["tee", (factory) => tee(factory)],
  ["minLevel", (factory) => minLevel(factory, "trace")],
  ["transform", (factory) => transform(factory, (record) => record)],
  ["redact", (factory) => redact(factory, ["password"])],
  ["sample", (factory) => sample(factory)],
])("%s passes on the level, the rule and flush", async (_name, wrap) => {
  const inner = backend();
  use(wrap(inner.factory));
  expect(log.enabled("debug")).toBe(false);
  setLevel("lib", "debug");
  log.debug("shown");
  expect(await flush()).toBe(true);
  expect(inner.messages()).toEqual(["shown"]);
  expect(inner.output.flush).toHaveBeenCalled();
});

test("each branch of a tee keeps its own level, and a rule cannot lower a floor", () => {
  const [debug, warn, floor] = [backend("debug"), backend("warn"), backend()];
  use(tee(debug.factory, warn.factory, minLevel(floor.factory, "error")));
  log.debug("a");
  log.error("b");
  setLevel("lib", "trace");
  log.trace("c");
  expect([debug, warn, floor].map((branch) => branch.messages().join(""))).toEqual(["abc", "bc", "b"]);
});

test.each([
  ["factory", explode, true],
  ["enabled", () => ({ enabled: explode, write() {} }), false],
  ["write", () => ({ enabled: () => true, write: explode }), false],
  ["flush", () => ({ enabled: () => true, write() {}, flush: explode }), false],
])("a branch whose %s fails is reported and does not stop the rest", async (_name, broken, isFlushed) => {
  const good = backend();
  const failures = use(tee(broken, good.factory));
  log.info("m");
  expect(await flush()).toBe(isFlushed);
  expect([good.messages(), failures]).toEqual([["m"], ["boom"]]);
  expect(good.output.flush).toHaveBeenCalled();
});

test("transform changes, renames and drops records, and leaves a tee's other branch alone", () => {
  const names = [];
  const [changed, other] = [backend(), backend()];
  const change = (record) => {
    record.fields.seen = true;
    if (record.message === "drop") return undefined;
    if (record.message === "broken") return "text";
    return record.message === "demote" ? { ...record, level: "debug" } : { ...record, logger: `app.${record.logger}` };
  };
  const failures = use(
    tee(
      transform((name) => names.push(name) && changed.factory(name), change),
      other.factory,
    ),
  );
  for (const message of ["drop", "demote", "broken", "keep"]) log.info(message);
  expect(changed.records).toMatchObject([{ logger: "app.lib", msg: "keep", seen: true }]);
  expect(names).toEqual(["lib", "app.lib"]);
  expect(other.records.map(({ seen }) => seen)).toEqual(new Array(4).fill(undefined));
  expect(failures).toEqual([expect.stringContaining("a whole record")]);
});

describe("redact", () => {
  const R = "[Redacted]";
  const loop = { password: "secret" };
  loop.self = loop;

  test.each([
    [
      "a bare key at any depth, in any case",
      { PassWord: "secret", a: [{ password: { deep: "secret" } }] },
      { PassWord: R, a: [{ password: R }] },
    ],
    [
      "a path from the top only",
      { req: { headers: { a: "secret" }, url: "/" }, b: { req: { headers: { a: 1 } } } },
      { req: { headers: { a: R }, url: "/" }, b: { req: { headers: { a: 1 } } } },
    ],
    ["an index", { users: [{ token: "secret", id: 1 }] }, { users: [{ token: R, id: 1 }] }],
    [
      "a key with dots",
      { "req.headers.a": "secret", "db.password": "secret" },
      { "req.headers.a": R, "db.password": R },
    ],
    [
      "an error and its cause",
      { err: new Error("e", { cause: Object.assign(new Error("c"), { password: "secret" }) }) },
      { err: { name: "Error", message: "e", cause: { password: R } } },
    ],
    [
      "a Map and a Set",
      { map: new Map([["password", "secret"]]), set: new Set([{ password: "secret" }]) },
      { map: { password: R }, set: [{ password: R }] },
    ],
    [
      "a Map with other keys",
      {
        map: new Map([
          [1, { password: "secret" }],
          ["password", "secret"],
        ]),
      },
      {
        map: [
          [1, { password: R }],
          ["password", R],
        ],
      },
    ],
    ["a cycle", { loop }, { loop: { password: R, self: "[Circular]" } }],
    ["what toJSON returns", { user: { toJSON: () => ({ password: "secret" }) } }, { user: { password: R } }],
  ])("reaches %s", (_name, fields, expected) => {
    const inner = backend();
    createLogger(redact(inner.factory, ["password", "req.headers.*", "users[*].token"]))
      .child(fields)
      .info("m");
    expect(inner.records).toMatchObject([expected]);
    expect(JSON.stringify(inner.records)).not.toContain('"secret');
  });

  test("the caller's objects are unchanged; the backend gets clean values as they were, and errors as errors", () => {
    const { factory, records } = createRecorder();
    const [err, when] = [Object.assign(new Error("e"), { password: "secret" }), new Date()];
    const req = new Request("https://example.com/", { headers: { password: "secret" } });
    createLogger(redact(factory, ["password"])).info("m", { err, when, req });
    expect(err.password).toBe("secret");
    expect(records[0].fields.when).toBe(when);
    expect(records[0].fields.err).toBeInstanceOf(Error);
    // A serializer further on could read the headers that redact has not seen.
    expect(records[0].fields.req).toEqual({ method: "GET", url: "https://example.com/" });
  });
});

describe("sample", () => {
  test("it counts per level and message, and says how many it dropped when the interval ends", () => {
    vi.useFakeTimers();
    const inner = backend();
    use(sample(inner.factory, { first: 2, thereafter: 3, interval: 1000 }));
    for (let n = 1; n <= 9; n++) log.info("busy", { n });
    log.warn("busy", { n: 10 });
    log.info("other", { n: 11 });
    vi.advanceTimersByTime(1000);
    log.info("busy", { n: 12 });
    expect(inner.records.map(({ n, msg }) => n ?? msg)).toEqual([1, 2, 5, 8, 10, 11, "sampling dropped 5 records", 12]);
    expect(inner.records[6]).toMatchObject({ level: "info", logger: "lib", dropped: 5, sampled: "busy" });
  });

  test("a flush says so too, once", async () => {
    const inner = backend();
    use(sample(inner.factory, { first: 1, thereafter: 0, interval: 3_600_000 }));
    for (let n = 0; n < 4; n++) log.info("busy");
    await flush();
    await flush();
    expect(inner.messages()).toEqual(["busy", "sampling dropped 3 records"]);
  });
});

test("redact finds a field that was moved aside", () => {
  const out = backend("info");
  createLogger(redact(out.factory, ["req.token"])).info("m", { "fields.req": { token: "hunter2" } });
  expect(out.records).toMatchObject([{ "fields.req": { token: "[Redacted]" } }]);
});

test("a redacted instance keeps its class, for the backend's serializer", () => {
  class User {
    password = "hunter2";
  }
  const { factory, records } = createRecorder();
  createLogger(redact(factory, ["password"])).info("m", { user: new User() });
  expect(records[0].fields.user).toStrictEqual(Object.assign(new User(), { password: "[Redacted]" }));
});
