import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../support/bundle.js";

let browser;
beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? String(execSync("command -v chromium")).trim(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  });
});
afterAll(() => browser?.close());

/** Bundles a module and runs it in a blank page. Returns each console call as `[method, ...arguments]`. */
async function inPage(source) {
  const page = await browser.newPage();
  const calls = [];
  const ended = new Promise((resolve, reject) => {
    page.on("pageerror", reject).on("console", (message) => {
      if (message.type() === "count") resolve();
      else calls.push(Promise.all([message.type(), ...message.args().map((each) => each.jsonValue())]));
    });
  });
  await page.addScriptTag({ type: "module", content: `${bundle(source)}\nconsole.count();` });
  await ended;
  return Promise.all(calls);
}

const CORE =
  'import { flush, getLogger, setLevel, setLoggerFactory } from "@logseam/core"; const log = getLogger("lib");';

test("each record goes to the console method for its level, with its fields as an object", async () => {
  const calls = await inPage(`${CORE}
    import { consoleFactory } from "@logseam/console";
    setLoggerFactory(consoleFactory({ level: "trace" }));
    for (const level of ["trace", "debug", "info", "warn", "error", "fatal"]) log[level](level);
    log.info("100%c", { when: new Date(0), count: 5n });
    console.log(await flush(), typeof process);`);
  expect(calls).toEqual([
    ["debug", "[lib] trace"],
    ["debug", "[lib] debug"],
    ["info", "[lib] info"],
    ["warning", "[lib] warn"],
    ["error", "[lib] error"],
    ["error", "[lib] fatal"],
    ["info", "%s", "[lib] 100%c", { when: "1970-01-01T00:00:00.000Z", count: "5" }],
    ["log", true, "undefined"],
  ]);
});

test("a captured console does not loop with the console backend", async () => {
  const calls = await inPage(`${CORE}
    import { captureConsole } from "@logseam/bridge";
    import { consoleFactory } from "@logseam/console";
    setLoggerFactory(consoleFactory());
    captureConsole();
    console.warn("%d left", 2, { id: 7 });`);
  expect(calls).toEqual([["warning", "[console] 2 left", { id: 7 }]]);
});

test("the console backend passes the conformance suite", async () => {
  const [[, text]] = await inPage(readFileSync(new URL("../fixtures/console-conformance.js", import.meta.url), "utf8"));
  const { passed, failures } = JSON.parse(text);
  expect(failures).toEqual([]);
  expect(passed).toBeGreaterThan(30);
});

test.each(["pino", "pino9"])("the browser build of %s follows its level and a rule, and flushes", async (name) => {
  const calls = await inPage(`${CORE}
    import { pinoFactory } from "@logseam/pino";
    import pino from "${name}";
    const logger = pino({ browser: { asObject: true } });
    setLoggerFactory(pinoFactory(logger));
    log.debug("hidden");
    log.warn("100%s", { level: "gold", err: new Error("outer", { cause: new Error("inner") }) });
    logger.level = "debug";
    log.debug("by its level");
    logger.level = "error";
    log.info("hidden");
    setLevel("lib", "info");
    log.info("by a rule");
    console.log(await flush());`);
  expect(calls).toMatchObject([
    [
      "warning",
      { level: 40, logger: "lib", msg: "100%s", "fields.level": "gold", err: { cause: { message: "inner" } } },
    ],
    ["debug", { level: 20, msg: "by its level" }],
    ["info", { level: 30, msg: "by a rule" }],
    ["log", true],
  ]);
});

test("setup() from logseam hands the console objects to unfold, without a request's headers or a secret", async () => {
  const calls = await inPage(`
    import { getLogger, setup } from "logseam";
    const stop = setup({ levels: "lib=debug" });
    const req = new Request("http://127.0.0.1/orders", { headers: { authorization: "Bearer hunter2" } });
    const order = { id: 7 };
    getLogger("lib").debug("hi", { req, res: new Response(), headers: req.headers, password: "hunter2", order });
    order.id = 8;
    console.warn("%d left", 2);
    await stop();
    console.log("its own again");`);
  const fields = {
    req: { method: "GET", url: "http://127.0.0.1/orders" },
    res: { status: 200 },
    headers: { authorization: "[Redacted]" },
    password: "[Redacted]",
    order: { id: 7 },
  };
  expect(calls).toEqual([
    ["debug", "[lib] hi", fields],
    ["warning", "%d left", 2],
    ["log", "its own again"],
  ]);
});

test("with logseam/register, a context lasts until the first await, and what needs Node says so", async () => {
  const calls = await inPage(`
    import "logseam/register";
    import { captureDebug, fileOutput, flushOnExit, getLogger, runWithContext } from "logseam";
    const log = getLogger("lib");
    await runWithContext({ user: 7 }, async () => {
      log.info("before");
      await null;
      log.info("after");
    });
    captureDebug()();
    flushOnExit()();
    try {
      fileOutput("app.log");
    } catch (error) {
      log.error(error.message);
    }`);
  expect(calls).toEqual([
    ["info", "[lib] before", { user: 7 }],
    ["info", "[lib] after"],
    ["error", expect.stringContaining("fileOutput needs Node.js")],
  ]);
});

test("an error reaches the console as an Error, with its cause and without its request's headers", async () => {
  const [[, , { err }]] = await inPage(`
    import { getLogger, setup } from "logseam";
    const { log } = console;
    console.error = (text, { err }) =>
      log(text, { err: [err instanceof Error, err.stack.split("\\n")[0], err.cause.name, err.request] });
    setup();
    const error = new TypeError("outer", { cause: new DOMException("inner", "AbortError") });
    getLogger("lib").error("failed", Object.assign(error, { request: new Request("http://127.0.0.1/") }));`);
  expect(err).toEqual([true, "TypeError: outer", "AbortError", { method: "GET", url: "http://127.0.0.1/" }]);
});

test("localStorage.debug turns a logger on, and its values stay objects", async () => {
  const calls = await inPage(`${CORE}
    Object.defineProperty(window, "localStorage", { value: { debug: "lib:*" } });
    log.debug("hidden");
    log.named("pool").debug("opened", { size: 2 });`);
  expect(calls.map((call) => call.slice(2))).toEqual([["lib.pool", "debug", "opened", { size: 2 }]]);
});
