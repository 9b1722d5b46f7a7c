import { redact, sample } from "@logseam/compose";
import { consoleFactory } from "@logseam/console";
import { setLoggerFactory } from "@logseam/core";

setLoggerFactory(sample(redact(consoleFactory(), ["password", "req.headers.*"])));
