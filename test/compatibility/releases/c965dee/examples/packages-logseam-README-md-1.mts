import { getLogger, setup } from "logseam";
import pino from "pino";

setup({ backend: pino() });
getLogger("shop").info("order placed", { item: "tea" }); // prints: "logger":"shop","item":"tea"
