// The table's ways in. Each gives the source of one call, which logs `message` and `fields` at the level `at`.
// It gives nothing for a backend that has no such way.

export const WAYS = {
  "a logger": () => 'logseam.getLogger("shop")[at](message, fields)',
  "a bridge": () => 'logseam.toPino(logseam.getLogger("shop"))[at](fields, message)',
  "the console": () => "console[at](message, fields)",
  "a dependency's pino": () => 'require("ledger").pino()[at](fields, message)',
  "a direct call": (backend) => backend.direct,
  // The record of a crash has its message in `err`, and the program ends there.
  "a crash": () => "setTimeout(() => { throw Object.assign(new Error(message), fields); })",
};

export const DEPENDENCY = { "node_modules/ledger/index.js": 'exports.pino = () => require("pino")();' };
