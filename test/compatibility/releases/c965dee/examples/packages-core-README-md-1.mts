import { getLogger } from "@logseam/core";

const log = getLogger("raft");
log.info("vote granted", { term: 7 });
