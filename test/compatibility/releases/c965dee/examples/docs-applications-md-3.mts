import { getLogger, setLevel, setup } from "logseam";

setup({ format: "pretty", levels: "warn, raft=debug, express:*=off" });
setLevel("raft.vote", "trace"); // adds one rule at any time; undefined removes it

getLogger("raft.log").debug("appended");
// prints: DEBUG raft.log     appended
