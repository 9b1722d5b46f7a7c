// What people type or pipe in, as they really save it. Each gives the clean result, or a message that names the cause.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { text as readAll } from "node:stream/consumers";
import {
  createLogger,
  fileOutput,
  getLogger,
  pretty,
  setLevels,
  setup,
  socketOutput,
  syslog,
  toWritable,
} from "logseam";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { useFactory } from "../support/backends.js";
import { recordsOf, root, run, scratch } from "../support/process.js";

/** The ways in which a value picks up what is no part of it. */
const DRESSES = {
  "a CR": (value) => `${value}\r`,
  spaces: (value) => ` \t${value} \n`,
  "no-break spaces": (value) => `\u00a0${value}\u00a0`,
  "a byte-order mark": (value) => `\ufeff${value}`,
  "a zero-width space": (value) => `${value}\u200b`,
  quotes: (value) => `"${value}"\r`,
  "single quotes": (value) => `'${value}'`,
  "curly quotes": (value) => `“${value}”`,
};
const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"];
const RECORD = { time: 0, level: "info", logger: "app", message: "m", fields: {} };

const quiet = (_name, threshold = "info") => ({
  enabled: (level) => LEVELS.indexOf(level) >= LEVELS.indexOf(threshold),
  write() {},
});

function stubEnv(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

describe("the variables of setup()", () => {
  const PROGRAM = `
    const { getLogger, setup } = require(${JSON.stringify(join(root, "packages/logseam/dist/cjs/index.js"))});
    setup();`;
  async function withVariables(env, body = 'getLogger("café").debug("d"); getLogger("app").info("i");') {
    const cwd = scratch();
    return { cwd, ...(await run(process.execPath, ["-e", PROGRAM + body], { cwd, env })) };
  }

  test.each(Object.entries({ ...DRESSES, "a comment": (value) => `"${value}"  # for now` }))(
    "with %s, each means what it says",
    async (_name, dress) => {
      const values = {
        LOG_LEVEL: "Warn, Café=DEBUG",
        LOG_FORMAT: "LogFmt",
        LOG_OUTPUT: "Logs/été #2.log",
        LOG_CAPTURE: "None",
        LOG_REQUESTS: "OFF",
        LOG_DEBUG_ON_ERROR: "No",
      };
      const env = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, dress(value)]));
      const body = 'getLogger("café").debug("d"); getLogger("app").info("i"); console.log("own");';
      const { cwd, stdout, stderr } = await withVariables(env, body);
      expect([stdout, stderr]).toEqual(["own\n", ""]);
      expect(readFileSync(join(cwd, values.LOG_OUTPUT), "utf8")).toMatch(/^time=\S+ level=debug logger=café msg=d\n$/);
    },
  );

  test.each([
    ["STDOUT # for Docker", "stdout"],
    ["-", "stdout"],
    ["/dev/stdout", "stdout"],
    ["/dev/stderr", "stderr"],
    [' "" ', "stderr"],
  ])("LOG_OUTPUT=%j is %s", async (LOG_OUTPUT, stream) => {
    const result = await withVariables({ LOG_OUTPUT });
    expect([recordsOf(result[stream]), readdirSync(result.cwd)]).toMatchObject([[{ msg: "i" }], []]);
  });

  test.each([
    ["LOG_OUTPUT", "console", "no folder or extension"],
    ["LOG_OUTPUT", "udp://127.0.0.1:514", "a URL"],
    ["LOG_OUTPUT", "logs/\ufffdt\ufffd.log", "not UTF-8"],
    ["LOG_OUTPUT", "a.log\rLOG_FORMAT=json", "several lines"],
    ["LOG_LEVEL", "caf\ufffd=debug", "wrong encoding"],
    ["LOG_LEVEL", "30", "no such level"],
    ["LOG_FORMAT", "combined", "pretty, json, logfmt, systemd, gcp"],
    ["LOG_CAPTURE", "true", "none, loggers, console or all"],
    ["LOG_REQUESTS", "log.", "off, context or log"],
    ["LOG_DEBUG_ON_ERROR", "ja", "true, yes"],
  ])("%s=%j gives one warning, and the default", async (name, value, cause) => {
    const { code, stderr, cwd } = await withVariables({ [name]: value });
    const [warning, ...rest] = recordsOf(stderr);
    expect([code, warning.level, rest, readdirSync(cwd)]).toMatchObject([0, "warn", [{ msg: "i" }], []]);
    expect(warning.msg).toContain(`${name}=${JSON.stringify(value)}`);
    expect(warning.msg).toContain(cause);
  });

  test("under LOG_CAPTURE=all, a mark, colours and every kind of line end leave clean records", async () => {
    const bytes = Buffer.from("\ufeffdémarré \r\n\x1b[33mWARN\x1b[0m 満杯\r  \n\nlast 😀");
    const body = `for (const byte of ${JSON.stringify([...bytes])}) process.stdout.write(Buffer.of(byte));`;
    const { stdout, stderr } = await withVariables({ LOG_CAPTURE: "all" }, body);
    expect([stdout, ...recordsOf(stderr).map(({ level, msg }) => `${level} ${msg}`)]).toEqual([
      "",
      "info démarré",
      "warn 満杯",
      "info last 😀",
    ]);
  });

  const writing = (encoding) =>
    `for (const n of [1, 2]) process.stdout.write(Buffer.from("café " + n + "\\n", "${encoding}"));`;

  test("under LOG_CAPTURE=all, bytes in UTF-16 stay on stdout", async () => {
    const { stdout, stderr } = await withVariables({ LOG_CAPTURE: "all" }, writing("utf16le"));
    expect([stdout, stderr]).toEqual([Buffer.from("café 1\ncafé 2\n", "utf16le").toString(), ""]);
  });

  test("under LOG_CAPTURE=all, lines in Latin-1 are records", async () => {
    const { stdout, stderr } = await withVariables({ LOG_CAPTURE: "all" }, writing("latin1"));
    expect([stdout, ...recordsOf(stderr).map(({ msg }) => msg)]).toEqual(["", "café 1", "café 2"]);
  });
});

describe("a variable that may not do what was meant", () => {
  /** Calls setup twice, to show that a warning comes only once, and returns the records with one of the program's last. */
  async function recordsUnder(variables) {
    stubEnv(variables);
    const records = [];
    const backend = () => ({ enabled: () => true, write: (record) => records.push(record) });
    setup({ backend, capture: "none", requests: "off" });
    const stop = setup({ backend, capture: "none", requests: "off" });
    getLogger("app").info("i");
    await stop();
    return records;
  }

  test.each([
    ["LOGSEAM_LEVELS", "Did you mean LOGSEAM_LEVEL?"],
    ["LOGSEAM_LOG_LEVEL", "Did you mean LOGSEAM_LEVEL?"],
    ["LOGSEAM_LEVELFILE", "Did you mean LOGSEAM_LEVEL_FILE?"],
    ["logseam_format", "Did you mean LOGSEAM_FORMAT?"],
    ["LOGSEAM_REDACT", "Pass the option redact to setup()."],
    ["LOGSEAM_COLOUR", "Use LOGSEAM_LEVEL, LOGSEAM_LEVEL_FILE, "],
  ])("%s gives one warning, which does not quote its value", async (name, advice) => {
    const records = await recordsUnder({ [name]: "tulip" });
    const message = expect.stringContaining(`${name} is ignored, as Logseam has no such variable. ${advice}`);
    expect(records).toMatchObject([{ level: "warn", logger: "logseam", message }, { message: "i" }]);
    expect(records[0].message).not.toContain("tulip");
  });

  test("an empty variable, one of Logseam's own and another program's give no warning", async () => {
    expect(await recordsUnder({ LOGSEAM_EMPTY: "", LOGSEAM_CI: "1", LOG_LEVELS: "debug" })).toHaveLength(1);
  });

  test.each([
    ["a=1 b=2", 1, { a: "1 b=2" }],
    ['a="1 b=2"', 0, { a: "1 b=2" }],
    ["a=my shop, b = x=y", 0, { a: "my shop", b: "x=y" }],
  ])("LOGSEAM_FIELDS=%s gives %i warnings about a missing comma", async (LOGSEAM_FIELDS, count, fields) => {
    const records = await recordsUnder({ LOGSEAM_FIELDS });
    expect(records.pop().fields).toEqual(fields);
    expect(records.map(({ message }) => message)).toEqual(
      Array(count).fill(expect.stringContaining('"a=1 b=2", which is read as one field')),
    );
  });
});

describe("level rules", () => {
  test.each([
    ["all", "trace"],
    ["silly", "trace"],
    ["a:=debug", "debug"],
    ["A:* = Verbose", "debug"],
    ["warn\ra=error\r", "error"],
    ...Object.values(DRESSES).map((dress) => [dress("warn,a=debug"), "debug"]),
  ])("%j puts the logger a:b at %s", (rules, expected) => {
    useFactory(quiet);
    setLevels(rules);
    expect(LEVELS.find((level) => getLogger("a:b").enabled(level))).toBe(expected);
  });
});

describe("paths", () => {
  async function writeTo(path, options) {
    const failures = useFactory(quiet);
    const output = fileOutput(path, options);
    output.write("m\n");
    await output.close();
    return failures.map(({ message }) => message);
  }

  test.each(Object.entries(DRESSES))("with %s, a path means what it says", async (_name, dress) => {
    const folder = scratch();
    expect([await writeTo(dress(join(folder, "my été.log"))), readdirSync(folder)]).toEqual([[], ["my été.log"]]);
  });

  test("~ is the home folder", async () => {
    const HOME = scratch();
    stubEnv({ HOME });
    expect([await writeTo("~/a.log"), readdirSync(HOME)]).toEqual([[], ["a.log"]]);
  });

  test.each([
    ["logs/", "logs/app.log", "Pass the path of a file"],
    ["\ufffdt\ufffd.log", "\ufffdt\ufffd.log", "wrong encoding"],
  ])("%j is written as %j, with one message", async (typed, written, cause) => {
    const folder = scratch();
    expect(await writeTo(`${folder}/${typed}`)).toEqual([expect.stringContaining(cause)]);
    expect(existsSync(join(folder, written))).toBe(true);
  });

  test.each([
    [644, 0o644],
    [600, 0o600],
    [0o640, 0o640],
  ])("the mode %i is what was meant", async (mode, expected) => {
    const path = join(scratch(), "a.log");
    await writeTo(path, { mode });
    expect(statSync(path).mode & 0o7777).toBe(expected & ~process.umask());
  });
});

describe("hosts", () => {
  async function expectToArrive(where, optionsFor) {
    const server = createServer().listen(where);
    onTestFinished(() => server.close());
    await once(server, "listening");
    const received = once(server, "connection").then(([socket]) => readAll(socket));
    const output = socketOutput(optionsFor(server.address()));
    output.write("m\n");
    await output.close();
    expect(await received).toBe("m\n");
  }

  test.each(Object.entries({ ...DRESSES, brackets: (host) => `[${host}]` }))(
    "with %s, a host is reached",
    (_name, dress) =>
      expectToArrive({ host: "127.0.0.1", port: 0 }, ({ port }) => ({
        network: "tcp",
        host: dress("127.0.0.1"),
        port,
      })),
  );

  test("a Unix socket's path may have ~ and a CR", () => {
    const HOME = scratch();
    stubEnv({ HOME });
    return expectToArrive(join(HOME, "log.sock"), () => ({ network: "unix", path: "~/log.sock\r" }));
  });

  test.each(Object.entries(DRESSES))("with %s, syslog's names are clean", (_name, dress) => {
    expect(syslog({ hostname: dress("web1"), appName: dress("shop") })(RECORD)).toContain("Z web1 shop ");
  });
});

describe.each([false, true])("toWritable, with parse: %s", (parse) => {
  async function read(chunks, encoding) {
    const failures = useFactory(quiet);
    const lines = [];
    const log = createLogger(() => ({ enabled: () => true, write: ({ message }) => lines.push(message) }));
    const stream = toWritable(log, "info", { encoding, parse });
    for (const chunk of chunks) stream.write(chunk);
    await once(stream.end(), "finish");
    return { lines, failures: failures.map(({ message }) => message) };
  }
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const TEXT = "café “€5”\r\n\r\n日本語 😀\rlast";
  const CLEAN = { lines: ["café “€5”", "日本語 😀", "last"], failures: [] };

  test.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16", utf16(TEXT)],
    ["UTF-16 with a mark", utf16(`\ufeff${TEXT}`)],
    ["big-endian UTF-16", utf16(TEXT).swap16()],
    ["big-endian UTF-16 with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ])("%s is read, whole or a byte at a time", async (_name, bytes) => {
    expect(await read([bytes])).toEqual(CLEAN);
    expect(await read([...bytes].map((byte) => Buffer.of(byte)))).toEqual(CLEAN);
  });

  test.each(["Запуск\n", "起動一回目\r\n"])("UTF-16 with no mark and little ASCII is read: %j", async (text) => {
    expect(await read([utf16(text)])).toEqual({ lines: [text.trim()], failures: [] });
  });

  test("an encoding applies to bytes, and not to strings", async () => {
    const bytes = Buffer.from([0x63, 0x61, 0x66, 0xe9, 0x20, 0x93, 0x80, 0x35, 0x94, 0x0a]);
    expect(await read([bytes, "café\n"], "windows-1252")).toEqual({ lines: ["café “€5”", "café"], failures: [] });
  });

  test.each([
    ["a code page", Buffer.from("café\nthé\n", "latin1"), "caf\ufffd"],
    ["names with NULs between them", Buffer.from("./a\0./b\0./c\0"), "./a\0./b\0./c\0"],
    ["a line that is padded with NULs", Buffer.from("started\0\0\0\0\0\nnext\n"), "started\0\0\0\0\0"],
  ])("%s is not guessed at, and gets one message", async (_name, bytes, first) => {
    const { lines, failures } = await read([bytes]);
    expect([lines[0], failures]).toEqual([first, [expect.stringContaining("not utf-8. Pass their { encoding }")]]);
  });
});

test.each([
  ["off", false],
  ["0", false],
  ["false", false],
  ["1", true],
  ["true", true],
])("FORCE_COLOR=%s is read as Node reads it", (FORCE_COLOR, hasColour) => {
  stubEnv({ FORCE_COLOR });
  expect(pretty()(RECORD, !hasColour).includes("\x1b")).toBe(hasColour);
});
