import { consoleFactory } from "@logseam/console";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { asHelper, withCaller } from "@logseam/node";

setLoggerFactory(withCaller(consoleFactory()));

// The caller of audit is reported, not the line inside it.
const audit = asHelper((action: string) => getLogger("audit").info(action));
audit("refund"); // ends in (app.ts:9)
