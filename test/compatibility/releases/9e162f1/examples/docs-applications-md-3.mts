import { consoleFactory } from "@logseam/console";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { runWithContext } from "@logseam/node";
import express from "express";

setLoggerFactory(consoleFactory());

export const app = express();
app.use((_request, _response, next) => runWithContext({ requestId: crypto.randomUUID() }, next));

await runWithContext({ job: "nightly" }, async () => getLogger("shop").info("done"));
// prints: done  job=nightly
