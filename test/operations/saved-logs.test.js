// The command finds records in logs as hosts save and show them, and never skips a line in silence.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { recordsOf, root, run } from "../support/process.js";

const read = (input, ...args) =>
  run(process.execPath, [join(root, "packages/logseam/dist/esm/command.js"), ...args], { input });
const errorsIn = (input) => read(input, "--level", "error", "--format", "json");

const RECORD = { time: "2026-01-31T14:30:01.000Z", level: "error", logger: "db", msg: "query failed" };
const lineOf = (fields) => JSON.stringify({ ...RECORD, ...fields });
const STAMP = "2026-01-31T14:30:01.123456789Z";
const REQUEST = "0f5c1a2e-7b1d-4c3e-9a8b-1234567890ab";

const PREFIXES = {
  journalctl: "Jan 31 14:30:01 web1 node[812]: ",
  "journalctl -o short-monotonic": "[ 8123.456789] web1 node[812]: ",
  "a syslog file": "2026-01-31T14:30:01.123456+00:00 web1 shop: ",
  "syslog's RFC 5424": `<11>1 ${STAMP} web1 shop 812 - - `,
  "pm2 logs": "0|shop     | ",
  "pm2 --time": "0|shop  | 2026-01-31T14:30:01: ",
  Heroku: "2026-01-31T14:30:01.123456+00:00 app[web.1]: ",
  Lambda: `${STAMP}\t${REQUEST}\tERROR\t`,
  "aws logs tail": `2026-01-31T14:30:01.123000+00:00 2026/01/31/[$LATEST]0a1b2c ${STAMP}\t${REQUEST}\tINFO\t`,
  containerd: `${STAMP} stderr F `,
};

test.each([
  ["JSON", lineOf()],
  ["logfmt", `time=${RECORD.time} level=error logger=db msg="query failed"`],
])("a record in %s is found behind each host's prefix", async (_name, line) => {
  const prefixes = Object.values(PREFIXES);
  const { stdout, stderr } = await errorsIn(prefixes.map((prefix) => `${prefix}${line}\n`).join(""));
  expect(stderr).toBe("");
  expect(recordsOf(stdout)).toMatchObject(prefixes.map(() => RECORD));
});

test("and inside a host's own JSON", async () => {
  const lines = [
    { log: `${lineOf()}\n`, stream: "stderr", time: STAMP },
    { MESSAGE: lineOf(), PRIORITY: "6" },
    { message: `${lineOf()}\n`, timestamp: STAMP, type: "err", app_name: "shop" },
  ];
  const { stdout } = await errorsIn(lines.map((line) => JSON.stringify(line)).join("\n"));
  expect(recordsOf(stdout)).toEqual([RECORD, RECORD, RECORD]);
});

test("a text that only quotes a record stays text, and a filter says how many such lines it left out", async () => {
  const input = `could not parse ${lineOf()}\n\n${lineOf()}\nplain\n`;
  expect((await read(input)).stdout).toContain(`could not parse ${lineOf()}`);
  const { stdout, stderr, code } = await errorsIn(input);
  expect([recordsOf(stdout), stderr, code]).toEqual([
    [RECORD],
    "logseam: stdin: 2 lines are no records, and are left out\n",
    0,
  ]);
});

test.each(["\r", "\r\n"])("lines may end in %j", async (end) => {
  expect(recordsOf((await errorsIn(`${lineOf()}${end}`.repeat(2000))).stdout)).toHaveLength(2000);
});

describe.each([
  ["containerd", (text, stream, isLast) => `${STAMP} ${stream} ${isLast ? "F" : "P"} ${text}\n`],
  [
    "Docker",
    (text, stream, isLast) => `${JSON.stringify({ log: isLast ? `${text}\n` : text, stream, time: STAMP })}\n`,
  ],
])("%s's pieces", (_name, save) => {
  const piecesOf = (line, stream = "stderr") =>
    line.match(/.{1,16384}/g).map((text, index, all) => save(text, stream, index === all.length - 1));

  test("are joined, also with the other stream's between them", async () => {
    const [sql, rows] = ["a b ".repeat(10_000), "x".repeat(40_000)];
    const [err, out] = [piecesOf(lineOf({ sql })), piecesOf(lineOf({ rows }), "stdout")];
    const { stdout } = await errorsIn(err.flatMap((piece, index) => [piece, out[index]]).join(""));
    expect(recordsOf(stdout)).toEqual([
      { ...RECORD, sql },
      { ...RECORD, rows },
    ]);
  });

  test("that run past the limit, or never end, are told of, and the rest is read", async () => {
    const huge = piecesOf(lineOf({ sql: "x".repeat(3_000_000) }));
    const { stdout, stderr } = await errorsIn([...huge, ...piecesOf(lineOf()), huge[0]].join(""));
    expect(recordsOf(stdout)).toEqual([RECORD]);
    expect(stderr).toMatch(/line 184 is left out, as it has more than 2097152 characters\n.*1 line is no record/);
  });
});

test.each([
  ["--level", "silent,app=info"],
  ["--where", "logger=app"],
])("%s %s picks the application's own calls, which have no name", async (...flag) => {
  const { stdout } = await read(`{"level":30,"time":1,"msg":"own"}\n${lineOf()}\n`, ...flag, "--format", "json");
  expect(recordsOf(stdout).map(({ msg }) => msg)).toEqual(["own"]);
});

test("a comparison in --where is refused, since it would match nothing", async () => {
  expect(await read(lineOf(), "--where", "status>=500")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("is not KEY=VALUE"),
  });
});
