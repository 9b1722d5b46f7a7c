import { getLogger, SECRETS, setup } from "logseam";
import pino from "pino";

const backend = pino();
setup({ backend, redact: SECRETS, fields: { service: "shop" } });

getLogger("db").info("connected"); // prints: "logger":"db","service":"shop","msg":"connected"
backend.info({ password: "tulip" }, "signed in"); // prints: "password":"[Redacted]"
