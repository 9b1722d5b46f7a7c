// Prints, as JSON, the lines that some ordinary calls give on each backend of the checkout in the working folder's parent.
import { createRequire } from "node:module";
import { Writable } from "node:stream";

const load = createRequire(`${process.cwd()}/`);
const { createLogger } = load("@logseam/core");
const { consoleFactory, json, logfmt, syslog, systemd } = load("@logseam/console");
const winston = load("winston");

const layout = (make) => (output) => consoleFactory({ layout: make, output });
const backends = {
  json: layout(json()),
  logfmt: layout(logfmt()),
  syslog: layout(syslog({ hostname: "host" })),
  systemd: layout(systemd()),
  pino: (stream) => load("@logseam/pino").pinoFactory(load("pino")({}, stream)),
  bunyan: (stream) => load("@logseam/bunyan").bunyanFactory(load("bunyan").createLogger({ name: "app", stream })),
  winston: (stream) =>
    load("@logseam/winston").winstonFactory(
      winston.createLogger({ transports: [new winston.transports.Stream({ stream })] }),
    ),
};

const error = (made, more) =>
  Object.assign(made, { stack: `${made.name}: ${made.message}\n    at open (a.js:1:2)` }, more);
const steady = (line) =>
  line
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|\b\d{13}\b/, "TIME")
    .replace(/"hostname":"[^"]*"/, '"hostname":"host"')
    .replace(new RegExp(`(?<="pid":| node )${process.pid}\\b`), "1");

const lines = {};
for (const [name, make] of Object.entries(backends)) {
  lines[name] = [];
  const write = (chunk, _encoding, done) => done(null, lines[name].push(steady(String(chunk))));
  const log = createLogger(make(new Writable({ write })), "shop");
  log.info("plain");
  log
    .named("till")
    .child({ id: 7 })
    .warn("fields", { list: [1, { a: "b" }], big: 5n, when: new Date(0).getTime() });
  log.info("own keys", { level: "gold", msg: "m", message: "m", time: "t", logger: "l", name: "n" });
  log.error("failed", error(new TypeError("outer", { cause: error(new Error("inner")) }), { code: "E_X" }));
  log.fatal("all failed", { reason: error(new AggregateError([error(new RangeError("first"))], "all")) });
}
console.log(JSON.stringify(lines, null, 2));
