import { getLogger, SECRETS, setup } from "logseam";

setup({ format: "json", redact: [...SECRETS, "iban"] });
getLogger("shop").info("GET /pay?access_token=t1&page=2", { iban: "NO93", DB_PASS: "tulip", maxTokens: 5 });
// prints: "msg":"GET /pay?access_token=[Redacted]&page=2","iban":"[Redacted]","DB_PASS":"[Redacted]","maxTokens":5
