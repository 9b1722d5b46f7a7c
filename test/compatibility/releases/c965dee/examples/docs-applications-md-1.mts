import { getLogger, setup } from "logseam";

setup({ format: "json", levels: "info,karma=error" });

getLogger("shop").info("started", { port: 3000 });
// prints: "level":"info","logger":"shop","msg":"started","port":3000}
