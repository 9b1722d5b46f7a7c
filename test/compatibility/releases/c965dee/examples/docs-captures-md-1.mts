import { setup } from "logseam";
import log4js from "log4js";

setup({ format: "pretty" });

log4js.configure({ appenders: { out: { type: "stdout" } }, categories: { default: { appenders: ["out"], level: "info" } } });
log4js.getLogger("cache").warn("%d misses", 12, { store: "redis" });
// prints: WARN  app.cache    12 misses  store=redis
