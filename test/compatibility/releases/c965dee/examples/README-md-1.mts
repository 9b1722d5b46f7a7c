import { getLogger } from "@logseam/core";

const log = getLogger("inventory");
log.info("running low", { item: "jam", left: 1 });
