import { minLevel, redact, tee } from "@logseam/compose";
import { consoleFactory, json } from "@logseam/console";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { fileOutput } from "@logseam/node";

const file = (path: string) => consoleFactory({ level: "trace", layout: json(), output: fileOutput(path) });
const everywhere = tee(consoleFactory(), file("logs/all.log"), minLevel(file("logs/errors.log"), "error"));
setLoggerFactory(redact(everywhere, ["password", "req.headers.*", "err.body"]));

getLogger("shop").info("signed in", { user: { name: "ada", password: "hunter2" } });
// prints: user={"name":"ada","password":"[Redacted]"}
