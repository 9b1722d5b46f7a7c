// Programs that must behave the same with and without the flag. To add one, give it a name and its source.
//
// In a program, `data(value)` writes to stdout, and `note(text)` appends to a file. A log line starts with "log:".
// It may also have `files`, `packages`, `flags`, `env`, `input`, `isEsm`, a `signal` that it gets once it has called
// `ready()`, the number of `fatals` that it must give, and the least major version of Node, `since`.

const CRASH = 'setTimeout(() => { throw new Error("jammed"); });';
const WAIT = "ready(); setInterval(() => {}, 1000);";
const crash = (source, more) => ({ source, fatals: 1, ...more });

export const ENDINGS = {
  "an exit code": { source: "process.exitCode = 4;" },
  "process.exit()": { source: 'process.on("exit", (code) => note(code)); console.log("log: bye"); process.exit(5);' },
  "beforeExit comes once": { source: 'process.on("beforeExit", () => note("x")); console.log("log: one");' },
  "an uncaught error": crash(`process.on("exit", (code) => note(code)); ${CRASH}`),
  "an uncaught error in an ES module": crash('throw new Error("jammed");', { isEsm: true }),
  "an unhandled rejection": crash('Promise.reject(new Error("jammed")); setTimeout(() => note("ran on"), 200);'),
  "a rejection that only warns": { source: "Promise.reject(1);", flags: ["--unhandled-rejections=warn"] },
  "a thrown text": crash('throw "jammed";'),
  "an exit listener that sets the status": crash(`process.on("exit", () => { process.exitCode = 42; }); ${CRASH}`),
  "an exit listener that throws": crash('process.on("exit", () => { throw new Error("jammed"); });'),
  "a process.exit that is replaced": crash(`process.exit = () => note("called"); ${CRASH}`),
  "a handler that goes on": crash(`process.on("uncaughtException", () => setTimeout(() => note("on"))); ${CRASH}`),
  "a handler that throws": crash(`process.on("uncaughtException", () => { throw new Error("again"); }); ${CRASH}`),
  "a handler that exits only if it is alone": crash(
    `process.on("uncaughtException", () => process.listenerCount("uncaughtException") === 1 && process.exit(9)); ${CRASH}`,
  ),
  "node:domain, loaded": crash(`require("node:domain"); ${CRASH}`),
  "a domain that catches": {
    source: `require("node:domain").create().on("error", () => note("caught")).run(() => { ${CRASH} });`,
  },
  "a capture callback": { source: `process.setUncaughtExceptionCaptureCallback(() => note("caught")); ${CRASH}` },
  "the REPL": {
    source: `const output = new (require("node:stream").PassThrough)().on("data", (text) => /42|jammed/.test(text) && note("seen"));
      require("node:repl").start({ input: process.stdin, output });`,
    input: 'throw new Error("jammed")\n6 * 7\n',
  },
  "a diagnostic report": crash(CRASH, { flags: ["--report-uncaught-exception", "--report-filename=crash.report"] }),
  "a worker's crash": {
    source: `new (require("node:worker_threads").Worker)('throw new Error("w")', { eval: true }).on("error", (error) => data(error.message));`,
  },
  SIGTERM: { source: `process.on("exit", () => note("exit")); ${WAIT}`, signal: "SIGTERM" },
  "SIGINT in a busy loop": { source: 'console.log("log: busy"); ready(); for (;;);', signal: "SIGINT" },
  "a signal's handler": {
    source: `process.once("SIGTERM", () => setTimeout(() => process.exit(7), 20)); ${WAIT}`,
    signal: "SIGTERM",
  },
  "a handler that ends its work, and then sends itself the signal": {
    source: `const timer = setInterval(() => {}, 1000);
      process.once("SIGTERM", () => setTimeout(() => { clearInterval(timer); process.kill(process.pid, "SIGTERM"); }, 20)); ready();`,
    signal: "SIGTERM",
  },
  "a last line that sends SIGINT": { source: "process.kill(process.pid, 2);" },
  "a handler that raises the signal again if it is alone": {
    source: `process.on("SIGTERM", function end() {
      if (process.listenerCount("SIGTERM") === 1) process.off("SIGTERM", end).kill(process.pid, "SIGTERM"); }); ${WAIT}`,
    signal: "SIGTERM",
  },
  "signal-exit": {
    source: `require("signal-exit").onExit((code, signal) => { note(code + signal); }); ${WAIT}`,
    packages: ["signal-exit"],
    signal: "SIGTERM",
  },
};

const CONSOLE = {
  "the listeners of the process": {
    source: `data(["uncaughtException", "unhandledRejection", "SIGINT", "SIGTERM", "warning"].map((name) => process.listenerCount(name)));`,
  },
  "a debugger": {
    source: `const session = new (require("node:inspector").Session)(); session.connect();
      session.on("Runtime.consoleAPICalled", ({ params }) => data([params.type, params.args.length])).post("Runtime.enable");
      console.log("log: %s", "one", { a: 1 }); console.error("log: two");`,
  },
  "getters, traps, toJSON and inspect methods": {
    source: `const trap = (name) => (...args) => { note(name); return Reflect[name](...args); };
      const proxy = new Proxy({ a: 1 }, { get: trap("get"), ownKeys: trap("ownKeys"), has: trap("has"), getPrototypeOf: trap("getPrototypeOf") });
      const lazy = { get a() { note("getter"); return 1; }, toJSON() { note("toJSON"); } };
      const shy = { [Symbol.for("nodejs.util.inspect.custom")]() { note("inspect"); return "shy"; } };
      [proxy, { proxy }, lazy, { list: [lazy] }, shy, { shy }, Object.assign(new Error("e"), { lazy })].forEach((value, index) => console.error("log: " + index, value));`,
  },
  "a later wrapper of the console": {
    source: `const { log } = console; console.log = (...args) => { note(args.join()); log(...args); }; console.log("log: one", 2); console.count("log: n");`,
  },
  "a write that is replaced": {
    source: `const { write } = process.stdout; let heard = ""; process.stdout.write = (text) => { heard += text; };
      console.log("kept", { a: 1 }); process.stdout.write = write; data(heard); console.log("log: after");`,
  },
  "a write that is wrapped": {
    source: `const write = process.stdout.write.bind(process.stdout); process.stdout.write = (text) => { note(text); return write(text); }; console.log("log: one");`,
  },
  "a Console on a file": {
    source: `new console.Console(require("node:fs").createWriteStream("own.txt")).log('{"level":"info","msg":"mine"}');`,
  },
  "a line of CloudWatch's metrics": {
    source: `console.log('{"_aws":{"CloudWatchMetrics":[]},"level":"info","msg":"m"}');`,
  },
  "bytes on stdout": { source: 'process.stdout.write(require("node:zlib").gzipSync("pears"));' },
  "stdout's class": {
    source: `const { stdout } = process; data([stdout.constructor.name, Object.hasOwn(stdout, "write"), stdout.write === stdout.constructor.prototype.write]);`,
  },
  "a pipe that stays blocking": {
    source: `console.error("log: one"); data(require("node:fs").writeSync(1, "x".repeat(1_000_000)));`,
  },
  "frozen intrinsics": { source: 'console.log("log: one"); data(1);', flags: ["--frozen-intrinsics", "--no-warnings"] },
};

const CHILD = { "child.cjs": 'console.log(JSON.stringify({ level: "info", msg: "total" })); console.error("note");' };
const children = 'const { execFile, fork, spawnSync } = require("node:child_process");';
const threads = 'const { Worker } = require("node:worker_threads"), { text } = require("node:stream/consumers");';

const CHILDREN = {
  "a child whose output is read": {
    source: `${children} execFile(process.execPath, ["child.cjs"], (_error, stdout, stderr) => data([stdout, stderr]));`,
    files: CHILD,
  },
  "a silent fork with an environment of its own": {
    source: `${children} fork("child.cjs", { silent: true, env: {} }).stdout.on("data", (text) => data(String(text)));`,
    files: CHILD,
  },
  "a child in another folder": {
    source: `${children} data(spawnSync(process.execPath, ["-e", "console.log('log: there')"], { cwd: "/", stdio: "inherit" }).status);
      fork(require.resolve("./empty.cjs"), { cwd: "/" }).on("exit", data);`,
    files: { "empty.cjs": "" },
  },
  "a shell's pipeline": {
    source: `${children} spawnSync("sh", ["-c", '"$0" child.cjs 2>/dev/null | cat > piped.txt', process.execPath], { stdio: "inherit" });`,
    files: CHILD,
  },
  "a child whose stdout is a file of data": {
    source: `${children} spawnSync("sh", ["-c", '"$0" child.cjs > data.json', process.execPath], { stdio: "inherit" });`,
    files: { "child.cjs": "console.log(JSON.stringify({ total: 3 }));" },
  },
  "a cluster": {
    source: `const cluster = require("node:cluster"); if (cluster.isPrimary) cluster.fork().on("exit", data); else { console.log("log: worker"); cluster.worker.disconnect(); }`,
  },
  "a worker whose streams are read": {
    source: `${threads} const worker = new Worker("./child.cjs", { stdout: true, stderr: true }); Promise.all([text(worker.stdout), text(worker.stderr)]).then(data);`,
    files: CHILD,
  },
  "a worker after a chdir, with one of V8's flags": {
    source: `${threads} process.chdir("/"); new Worker("", { eval: true }).on("exit", data);`,
    flags: ["--max-old-space-size=200", "--title=shop"],
  },
  "a worker after a chdir": {
    source: `${threads} process.chdir("/"); new Worker(require.resolve("./job.cjs")).on("exit", (code) => { process.exitCode = code; });`,
    files: { "job.cjs": 'console.log("log: job");' },
  },
};

const TS_CONFIG = JSON.stringify({ compilerOptions: { module: "commonjs" }, "ts-node": { transpileOnly: true } });
const HOOKS = {
  "hooks.mjs": "export const load = (url, context, next) => next(url, context);",
  "register.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
  "stock.cjs": "module.exports = 3;",
};

const STARTS = {
  "a CommonJS entry": {
    source: `Promise.resolve().then(() => data("promise")); process.nextTick(data, "tick"); data(require.main === module);`,
  },
  "node -p": { source: "", flags: ["-p", "6 * 7"] },
  "a loader": {
    source: 'import stock from "./stock.cjs"; data(stock); console.log("log: one");',
    isEsm: true,
    files: HOOKS,
    flags: ["--no-warnings", "--import", "./register.mjs"],
  },
  tsx: {
    source: 'const { default: n } = await import("./stock.mts"); data(n);',
    isEsm: true,
    files: { "stock.mts": 'console.log("log: typed"); export default 3 as number;' },
    packages: ["tsx"],
    flags: ["--no-warnings", "--import", "tsx"],
    since: 20,
    isSlow: true,
  },
  "ts-node": {
    source: 'data(require("./stock.ts").n);',
    files: { "stock.ts": 'console.log("log: typed"); export const n: number = 3;', "tsconfig.json": TS_CONFIG },
    packages: ["ts-node", "typescript"],
    flags: ["--no-warnings", "--require", "ts-node/register"],
    isSlow: true,
  },
  "a dependency that gives LOG_LEVEL to pino": {
    source: 'require("pino")({ level: process.env.LOG_LEVEL ?? "info" }, { write: () => note("logged") }).info("m");',
    packages: ["pino"],
    env: { LOGSEAM_LEVEL: "karma=error" },
  },
};

export const PROGRAMS = { ...ENDINGS, ...CONSOLE, ...CHILDREN, ...STARTS };
