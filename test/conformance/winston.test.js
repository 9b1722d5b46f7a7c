import { winstonFactory } from "@logseam/winston";
import winston from "winston";
import { memory, timedJson } from "../support/backends.js";
import { conforms, user } from "../support/suite.js";

const { format, transports } = winston;

const mask = format((info) => {
  if (info.password) info.password = "***";
  if (info.user) info.user = user(info.user);
  return info;
});

function setUp(
  name,
  { create = winston.createLogger, formats = [], last = timedJson(), more = [], options, read, levels, slow, except },
) {
  const start = (configured, stream = memory({ slow }), look = undefined) => {
    const looking = format((info) => look(info) ?? info);
    const all = [new transports.Stream({ stream }), ...more.map((make) => make())];
    const logger = create({
      ...options,
      format: format.combine(...(configured ? [mask()] : []), ...(look ? [looking()] : []), ...formats, last),
      defaultMeta: configured ? { region: "eu" } : options?.defaultMeta,
      transports: all,
    });
    // Transports follow the level of the logger that they were added to, never a child's.
    const setLevel = (level) => {
      all[0].parent.level = level;
    };
    return { factory: winstonFactory(logger), lines: () => stream.lines().map(read ?? String), setLevel };
  };
  const broken = () =>
    Object.assign(memory(), {
      write() {
        throw new Error("disk on fire");
      },
    });
  const harness = {
    start: () => start(false),
    startConfigured: () => start(true),
    startObserved: (look) => start(false, undefined, look),
    startBroken: () => start(false, broken()).factory,
    keys: { time: "timestamp", message: "message" },
    levels: levels ?? { trace: "silly", fatal: "error" },
  };
  conforms(`winston, ${name}`, harness, except);
}

setUp("json", {});
setUp("with a slow stream", { slow: true });
setUp("with splat and errors", { formats: [format.errors({ stack: true }), format.splat()] });
setUp("with label and ms", { formats: [format.label({ label: "app" }), format.ms()] });
setUp("with defaultMeta", { options: { defaultMeta: { service: "shop", id: 0 } } });
setUp("with syslog levels", {
  options: { levels: winston.config.syslog.levels },
  levels: { trace: "debug", warn: "warning", fatal: "crit" },
});
setUp("a child", { create: (options) => winston.createLogger(options).child({ id: "child" }) });
setUp("with transports that have levels and formats of their own", {
  more: [
    () => new transports.Stream({ stream: memory(), level: "error" }),
    () => new transports.Stream({ stream: memory({ slow: true }), level: "error", format: format.simple() }),
  ],
});
setUp("the module itself", {
  create(options) {
    winston.configure(options);
    return winston;
  },
});
setUp("with colorize and simple", {
  formats: [format.timestamp(), format.colorize()],
  last: format.simple(),
  // `level: message {fields}`, where the fields always include the logger's name.
  read(line) {
    const [, level, rest] = /^\x1b\[\d+m(\w+)\x1b\[39m: (.*)$/.exec(line);
    const at = rest.indexOf(' {"');
    return `{"level":"${level}","message":${JSON.stringify(rest.slice(0, at))},${rest.slice(at + 2)}`;
  },
  // simple() prints a message's line breaks as they are, and copies the fields in a way that loses __proto__.
  except: /rule (10|21)/,
});
