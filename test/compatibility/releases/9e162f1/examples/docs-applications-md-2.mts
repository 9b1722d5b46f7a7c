import { consoleFactory } from "@logseam/console";
import { getLogger, setLevel, setLevels, setLoggerFactory } from "@logseam/core";

setLoggerFactory(consoleFactory({ level: "info" }));

setLevels("warn, raft=debug, express:*=off"); // replaces all rules
setLevel("raft.vote", "trace"); // adds one; undefined removes it

getLogger("raft.log").debug("appended");
// prints: DEBUG raft.log     appended
