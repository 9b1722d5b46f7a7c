// flush() and the mark against loops, with the transports and connections that a backend may have.
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { readRecords, recordsOf, run } from "../support/process.js";
import { project } from "../support/project.js";

const PACKAGES = ["pino", "winston", "winston-daily-rotate-file", "@opentelemetry/sdk-logs", "@opentelemetry/api-logs"];

async function runMain(source) {
  const head = 'const { flush, getLogger, otelFactory, SECRETS, setLoggerFactory, setup } = require("logseam");';
  const cwd = project(
    { "main.cjs": `${head} const log = getLogger("shop"); (async () => { ${source} })();` },
    PACKAGES,
  );
  return { ...(await run(process.execPath, ["main.cjs"], { cwd })), cwd };
}

const FLUSH = "process.exit((await flush()) ? 0 : 9);";
const withTransport = (transport) =>
  `const winston = require("winston"), backend = winston.createLogger({ transports: [${transport}] }); setup({ backend });`;

describe.each([
  ["a logger", "log"],
  ["a direct call", "backend"],
])("20 lines by %s", (_way, logger) => {
  const lines = `for (let n = 0; n < 20; n++) ${logger}.info("line " + n);`;

  test.each([
    ["a flush", FLUSH, 20],
    ["a crash", 'setTimeout(() => { throw new Error("jammed"); });', 21],
    ["SIGTERM", 'setInterval(() => {}, 1000); process.kill(process.pid, "SIGTERM");', 20],
  ])("are in winston-daily-rotate-file's file after %s", async (_end, end, count) => {
    const transport = 'new (require("winston-daily-rotate-file"))({ dirname: "logs", filename: "%DATE%.log" })';
    const { code, cwd } = await runMain(withTransport(transport) + lines + end);
    const file = readdirSync(join(cwd, "logs")).find((name) => name.endsWith(".log"));
    expect([code === 9, readRecords(join(cwd, "logs", file)).length]).toEqual([false, count]);
  });

  test.each([
    [false, 200, 0],
    [true, 200, 0],
    [false, 503, 9],
  ])("reach winston's Http peer by the flush, with batch %s and status %i", async (batch, status, expected) => {
    let count = 0;
    const server = createServer(async (request, response) => {
      const body = JSON.parse(Buffer.concat(await request.toArray()));
      count += [body].flat().length;
      response.writeHead(status).end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    const options = JSON.stringify({ host: "127.0.0.1", port: server.address().port, batch, batchCount: 15 });
    const { code } = await runMain(withTransport(`new winston.transports.Http(${options})`) + lines + FLUSH);
    expect([code, count]).toEqual([expected, 20]);
  });
});

test.each(
  ["setup({ backend: factory, onError() {} })", "setLoggerFactory(factory, { onError() {} })"].flatMap((start) =>
    ["write", "async write"].map((write) => [start, write]),
  ),
)("after %s, a failed %s makes one flush false", async (start, write) => {
  const { stdout } = await runMain(`
    const factory = () => ({ enabled: () => true, ${write}({ message }) { if (message === "b") throw new Error("full"); } });
    ${start};
    for (const message of "abc") { log.info(message); process.stdout.write(await flush() + " "); }`);
  expect(stdout).toBe("true false true ");
});

test("a destination is flushed once, however many names have logged", async () => {
  const { stdout } = await runMain(`let count = 0;
    setup({ backend: require("pino")({}, { write() {}, flush() { count++; } }), redact: SECRETS, debugOnError: true });
    for (const name of "abcdef") getLogger(name).info("m");
    await flush(); process.stdout.write(String(count));`);
  expect(stdout).toBe("1");
});

describe("OpenTelemetry", () => {
  const provider = (first) => `const sdk = require("@opentelemetry/sdk-logs"); let calls = 0;
    const exporter = { export(_, done) { if (calls++ || ${first}) done({ code: 0 }); }, async forceFlush() {}, async shutdown() {} };
    const provider = new sdk.LoggerProvider({ processors: [new sdk.BatchLogRecordProcessor({ exporter, exportTimeoutMillis: 50 })] });`;

  test("an export that never answers is one loss, and later flushes are true", async () => {
    const { stdout } = await runMain(`${provider(false)} setup({ backend: otelFactory(provider), onError() {} });
      setInterval(() => {}, 1000);
      for (const text of "ab") { log.info(text); process.stdout.write(await flush() + " "); } process.exit();`);
    expect(stdout).toBe("false true ");
  });

  test("the API's proxy is flushed through the SDK that is registered later", async () => {
    const { stdout } = await runMain(`${provider(true)} const { logs } = require("@opentelemetry/api-logs");
      setup({ backend: otelFactory(logs.getLoggerProvider()) }); logs.setGlobalLoggerProvider(provider);
      log.info("m"); process.stdout.write(await flush() + " " + calls);`);
    expect(stdout).toBe("true 1");
  });
});

test.each([
  ["the program's callback prints", "() => {}", 2],
  ["the transport's callback prints too, and the loop ends", '() => console.log("stored")', 110],
])("on a socket that a transport has opened, %s", async (_what, stored, most) => {
  const { code, stdout } = await runMain(`const net = require("node:net"), winston = require("winston");
    const server = net.createServer((peer) => peer.pipe(peer)).listen(0, "127.0.0.1").unref();
    await require("node:events").once(server, "listening");
    let socket; const waiting = [];
    const ask = (done) => {
      socket ??= net.connect(server.address().port, "127.0.0.1").on("data", (data) => data.forEach(() => waiting.shift()()));
      waiting.push(done); socket.write("?");
    };
    const store = new winston.Transport({ log(_info, done) { ask(${stored}); done(); } });
    setup({ backend: winston.createLogger({ transports: [new winston.transports.Console(), store] }), redact: SECRETS });
    log.info("started");
    setTimeout(() => ask(() => { console.log("loaded", { password: "tulip-9" }); setTimeout(process.exit, 500); }), 200);`);
  const records = recordsOf(stdout.replaceAll(/^stored$/gm, ""));
  expect([code, records.find(({ message }) => message === "loaded")?.password]).toEqual([0, "[Redacted]"]);
  expect(records.length).toBeLessThanOrEqual(most);
});

test("SIGTERM loses none of the records that wait behind the program's own output", async () => {
  const source = `process.stdout.write("pear,plum\\n".repeat(20_000));
    for (let n = 0; n < 20; n++) require("logseam").getLogger("shop").error("order failed");
    setTimeout(() => process.kill(process.pid, "SIGTERM"), 50);`;
  const shell = '"$0" --require logseam/register main.cjs 2>&1 | (sleep 1; cat)';
  const { stdout } = await run("sh", ["-c", shell, process.execPath], { cwd: project({ "main.cjs": source }) });
  expect(stdout.match(/order failed/g)).toHaveLength(20);
});

describe("a direct call on winston", () => {
  const logged = async (format, call) => {
    const { stdout } = await runMain(`const winston = require("winston"), { format } = winston;
      const backend = winston.createLogger({ format: ${format}, transports: [new winston.transports.Console()] });
      setup({ backend, redact: SECRETS });
      class HttpError extends Error { #status = 404; get status() { return this.#status; } }
      ${call};`);
    return stdout.trim();
  };

  test("leaves an error's private getters for the format to read", async () => {
    const format = 'format.printf((info) => info.message + " " + info.status)';
    expect(await logged(format, 'backend.error(new HttpError("password=tulip-9"))')).toBe("password=[Redacted] 404");
  });

  test("leaves a response's headers for a format that asks for one", async () => {
    const response = '{ status: 500, headers: { etag: "e1" }, data: "tulip" }';
    const call = `backend.error("m", { err: Object.assign(new Error("failed"), { response: ${response} }) })`;
    expect(await logged("format.printf((info) => info.err.response.headers.etag)", call)).toBe("e1");
  });

  test("keeps its message beside a masked error under splat()", async () => {
    const line = await logged(
      "format.combine(format.splat(), format.json())",
      'backend.error("failed", new Error("redis://u:tulip@db"))',
    );
    expect(JSON.parse(line).message).toBe("failed redis://u:[Redacted]@db");
  });

  test.each(["backend.error(err)", 'backend.error("failed", err)'])("%s loses a query's values", async (call) => {
    const err = 'Object.assign(new Error("refused"), { sql: "select * from t where a = ?", bindings: ["tulip"] })';
    expect(JSON.parse(await logged("format.json()", `const err = ${err}; ${call}`)).bindings).toBe("[Redacted]");
  });
});
