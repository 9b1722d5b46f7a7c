import { test } from "node:test";
import type { LoggerFactory, Threshold } from "@logseam/core";
import { allows } from "@logseam/core/protocol";
import { clip, type Dialect, displace, encodeFields } from "@logseam/encode";
import { conformanceCases } from "@logseam/testing";

const OWN_KEYS = ["time", "level", "logger", "msg"];
const dialect: Dialect = { keyFor: (key, fields) => (OWN_KEYS.includes(key) ? displace(key, fields) : key) };

export function arrayFactory(lines: string[], fallback: Threshold = "info"): LoggerFactory {
  return (_name, threshold = fallback) => ({
    enabled: (level) => allows(threshold, level),
    write({ time, level, logger, message, fields }) {
      lines.push(JSON.stringify(encodeFields(fields, dialect, { time, level, logger, msg: clip(message) })));
    },
  });
}

function start() {
  const lines: string[] = [];
  return { factory: arrayFactory(lines), lines: () => lines };
}

for (const { name, run } of conformanceCases({ start })) test(name, run);
// prints: rule 11:
