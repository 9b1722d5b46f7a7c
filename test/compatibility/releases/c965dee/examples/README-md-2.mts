import { getLogger, pinoFactory, setLoggerFactory } from "logseam";
import pino from "pino";

setLoggerFactory(pinoFactory(pino()));
getLogger("shop").info("started"); // prints: "logger":"shop","msg":"started"
