import { consoleFactory, logfmt } from "@logseam/console";
import { getLogger, setLoggerFactory } from "@logseam/core";

setLoggerFactory(consoleFactory({ level: "debug", layout: logfmt(), output: process.stdout }));
getLogger("raft").debug("vote granted", { term: 7 });
// prints: level=debug logger=raft msg="vote granted" term=7
