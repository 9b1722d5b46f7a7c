import { setLevels, setLoggerFactory } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import pino from "pino";

setLevels(process.env.LOG_LEVEL); // such as "info,inventory=debug"
setLoggerFactory(pinoFactory(pino()));
