import { consoleFactory, json } from "@logseam/console";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { fileOutput, flushOnExit, runWithContext } from "@logseam/node";

setLoggerFactory(consoleFactory({ layout: json(), output: fileOutput("logs/app.log") }));
flushOnExit();
runWithContext({ requestId: "r1" }, () => getLogger("shop").info("order placed"));
