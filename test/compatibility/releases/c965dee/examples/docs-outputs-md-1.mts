import { consoleFactory, getLogger, logfmt, SECRETS, setup, stdioOutput } from "logseam";

const backend = consoleFactory({ level: "debug", layout: logfmt(), output: stdioOutput("stdout") });
setup({ backend, redact: SECRETS });
getLogger("raft").debug("vote granted", { term: 7 });
// prints: level=debug logger=raft msg="vote granted" term=7
