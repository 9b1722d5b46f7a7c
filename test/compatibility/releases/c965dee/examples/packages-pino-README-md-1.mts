import { setLoggerFactory } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import pino from "pino";

setLoggerFactory(pinoFactory(pino({ redact: ["password"] })));
