// node platforms.js <format>: prints some records in a platform's format, by the checkout in the working folder's parent.
import { createRequire } from "node:module";

const layout = createRequire(`${process.cwd()}/`)("@logseam/console")[process.argv[2]]();
const err = Object.assign(new TypeError("outer"), { stack: "TypeError: outer\n    at open (a.js:1:2)", code: "E_X" });

for (const [level, logger, message, fields] of [
  ["info", "shop", "plain", {}],
  ["warn", "shop.till", "fields", { id: 7, user: "ann", list: [1, { a: "b" }], service: "shop" }],
  ["debug", "shop", "traced", { traceId: "a".repeat(32), spanId: "b".repeat(16), requestId: "r1" }],
  ["info", "shop", "own keys", { message: "m", severity: "s", status: "s", host: "h", log: "l", error: "e" }],
  ["error", "shop", "failed", { err }],
  ["info", "http", "request completed", { method: "GET", path: "/orders", status: 200, durationMs: 1.25 }],
]) {
  process.stdout.write(layout({ time: Date.UTC(2026, 0, 31, 14, 30), level, logger, message, fields }));
}
