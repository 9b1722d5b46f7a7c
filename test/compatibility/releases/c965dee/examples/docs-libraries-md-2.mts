import { getLogger } from "@logseam/core";

const log = getLogger("raft");

log.info("elected", { term: 7 });
log.error("append failed", new Error("disk full")); // short for { err }
log.debug("state", () => ({ entries: [1, 2, 3] })); // called only if debug is on
log.child({ peer: "n2" }).named("vote").warn("timed out"); // "raft.vote", with peer
