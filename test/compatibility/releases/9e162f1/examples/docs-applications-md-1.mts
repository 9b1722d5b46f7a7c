import { getLogger, setLevels, setLoggerFactory } from "@logseam/core";
import { flushOnExit } from "@logseam/node";
import { winstonFactory } from "@logseam/winston";
import winston from "winston";

const logger = winston.createLogger({
  format: winston.format.combine(winston.format.timestamp(), winston.format.json()),
  transports: [new winston.transports.Console()],
});

setLevels(process.env.LOG_LEVEL);
setLoggerFactory(winstonFactory(logger));
flushOnExit();

getLogger("shop").info("started", { port: 3000 });
// prints: {"level":"info","logger":"shop","message":"started","port":3000,"timestamp":
