import { setLoggerFactory } from "@logseam/core";
import { winstonFactory } from "@logseam/winston";
import winston from "winston";

setLoggerFactory(winstonFactory(winston.createLogger({ transports: [new winston.transports.Console()] })));
