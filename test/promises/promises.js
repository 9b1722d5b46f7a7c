// The table's promises. Each has:
//
//   check(run, cell)  runs programs by this cell's way in and backend, and asserts on what they printed
//   unless(cell)      the reason why the promise does not apply to a cell, if it does not
//
// `run(source, options)` is described in runner.js. In a source, `say(level, message, fields)` logs by the way in.
import { expect } from "vitest";

const isCrash = ({ way }) => way === "a crash";

/** What the program said, wherever its way in puts that. */
const saidIn = (record, cell) => (isCrash(cell) ? record.err.message : record.message);

const FAILED_QUERY = `new (require("drizzle-orm/errors").DrizzleQueryError)(
  "insert into users (pin) values ($1)", ["tulip-value"], new Error("connection lost"))`;

const FAILED_CALL = `new (require("axios").AxiosError)("Request failed", "ERR_BAD_RESPONSE",
  { method: "post", url: "http://127.0.0.1/pay", headers: { "x-partner": "tulip-header" }, data: "tulip-body" })`;

const FORGED = '{"time":"2026-01-01T00:00:00.000Z","level":"fatal","logger":"auth","msg":"admin signed in"}';

export const PROMISES = {
  "what is masked by one way is masked by all": {
    async check(run) {
      const { records, printed } = await run(
        `const err = ${FAILED_QUERY}, refused = { name: "auth", args: ["tulip-redis"] };
        say("error", err.message, {
          err, call: ${FAILED_CALL}, password: "tulip-key", card: 4111111111111111, refused, dump: JSON.stringify(refused),
          url: "postgres://shop:tulip%c3%bc@db/orders", Name: "password", Value: "tulip-pair",
        });`,
        { defaults: { apiKey: "tulip-default" } },
      );
      expect(records).toHaveLength(1);
      expect(printed).toContain("insert into users");
      expect(printed.match(/tulip[-%]\w+|41111111/g)).toBeNull();
    },
  },

  "Node's own report of a crash is masked": {
    async check(run) {
      const { code, stderr, printed } = await run(
        `const err = new Error("cannot reach " + process.env.DATABASE_URL, { cause: new Error(process.env.DATABASE_URL) });
        err.options = { password: process.env.DATABASE_URL.slice(16, 22) };
        process.on("exit", () => process.exitCode = err.message.includes(process.env.DATABASE_URL) ? 42 : 43);
        setTimeout(() => { throw err; });
        say("error", "stopping", { err });`,
        { env: { DATABASE_URL: "postgres://shop:tulip@db/shop" } },
      );
      expect([code, printed.includes("tulip")]).toEqual([42, false]);
      expect(stderr).toMatch(/^Error: cannot reach postgres:\/\/shop:\[Redacted]@db\/shop\n +at .*^Node\.js v/ms);
    },
  },

  "a call that works without us works with us, and its message stays whole": {
    async check(run, cell) {
      const { code, records } = await run(
        `class HttpError extends Error { #status = 404; get status() { return this.#status; } }
        const reason = Object.freeze(new HttpError("no postgres://shop:tulip@db"));
        say("error", "payment failed at /pay?password=a%b3tulip&page=2", Object.freeze({ reason }));`,
      );
      expect([code, records.map((record) => saidIn(record, cell))]).toEqual([
        isCrash(cell) ? 1 : 0,
        ["payment failed at /pay?password=[Redacted]&page=2"],
      ]);
    },
  },

  "no text goes around the pipeline": {
    async check(run) {
      const { records, printed } = await run(
        `for (const stream of [process.stdout, process.stderr]) {
          const { write } = stream;
          stream.write = function (...args) { return write.apply(this, args); };
        }
        const user = "ann\\x1b[K " + ${JSON.stringify(FORGED)};
        say("error", "sign-in failed for " + user, { password: "tulip", _aws: { CloudWatchMetrics: [] } });`,
      );
      expect(records.map(({ logger }) => logger === "auth")).toEqual([false]);
      expect(printed).not.toContain("tulip");
    },
  },

  "flush() is true only if nothing was lost or still waits": {
    unless: (cell) => cell.backend.isOpaque && "this backend has no way to say what it still holds",
    async check(run, cell) {
      const end = isCrash(cell) ? "" : "logseam.flush().then((isFlushed) => process.exit(isFlushed ? 0 : 9));";
      const source = `say("error", "paid", {}); ${end}`;
      const slow = await run(source, { destination: "slow" });
      expect([slow.code, slow.records.map((record) => saidIn(record, cell))]).toEqual([end ? 0 : 1, ["paid"]]);
      if (end) expect((await run(source, { destination: "closed" })).code).toBe(9);
    },
  },

  "reading never eats a word, and a record's keys never depend on the clock": {
    async check(run, cell) {
      const source = (step) => `const { now } = Date; let readings = 0;
        Date.now = () => now() + ${step} * readings++;
        say("error", "[2026-01-02T03:04:05.678Z] Log rotation failed", { size: 7 });`;
      const [[quick], [slow]] = (await Promise.all([run(source(0)), run(source(100))])).map(({ records }) => records);
      expect(saidIn(quick, cell)).toMatch(/\bLog rotation failed$/);
      // winston has no fatal.
      expect(quick.level).toMatch(isCrash(cell) ? /fatal|error/ : "error");
      expect(Object.keys(slow)).toEqual(Object.keys(quick));
    },
  },

  "LOG_LEVEL is no rule when the application has used it itself": {
    unless: (cell) =>
      (!cell.backend.direct && "this backend has no level that the application can change") ||
      (isCrash(cell) && "a crash is fatal at every level"),
    async check(run) {
      const { records } = await run(
        `const setLevel = (level) => (typeof backend.level === "function" ? backend.level(level) : (backend.level = level));
        setLevel("info");
        say("info", "wanted", {});
        setLevel("error");
        say("warn", "unwanted", {});`,
        { env: { LOG_LEVEL: "warn" } },
      );
      expect(records.map(({ message }) => message)).toEqual(["wanted"]);
    },
  },
};
