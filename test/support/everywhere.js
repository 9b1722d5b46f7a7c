// Each backend in each of the set-ups that send a value by another way through its adapter.
import { bunyanFactory } from "@logseam/bunyan";
import { redact, SECRETS } from "@logseam/compose";
import { consoleFactory, json } from "@logseam/console";
import { createLogger } from "@logseam/core";
import { otelFactory } from "@logseam/otel";
import { pinoFactory } from "@logseam/pino";
import bunyan from "bunyan";
import pino from "pino";
import { backends, memory } from "./backends.js";

const toOtel = (out) =>
  otelFactory({
    getLogger: () => ({ emit: ({ body, attributes }) => out.write(`${JSON.stringify({ body, ...attributes })}\n`) }),
  });
const toRaw = (out) => ({ type: "raw", stream: { write: (record) => out.write(`${JSON.stringify(record)}\n`) } });

export const everywhere = [
  ...backends.map(({ name, make }) => [name, make]),
  ["pino with a formatter", (out) => pinoFactory(pino({ formatters: { log: (fields) => fields } }, out))],
  ["pino with redact", (out) => pinoFactory(pino({ redact: ["*.unused", "err.unused"] }, out))],
  ["bunyan with a raw stream", (out) => bunyanFactory(bunyan.createLogger({ name: "app", streams: [toRaw(out)] }))],
  ["OpenTelemetry", toOtel],
  ["pino behind redact", (out) => redact(pinoFactory(pino({}, out)), ["password"])],
  ["winston behind redact", (out) => redact(backends.find(({ name }) => name === "winston").make(out), ["password"])],
  ["the console behind SECRETS", (output) => redact(consoleFactory({ layout: json(), output }), SECRETS)],
];

/** The one line that `call` writes to a backend, as text and parsed. */
export function written(make, call) {
  const out = memory();
  call(createLogger(make(out), "lib"));
  const [record, ...others] = out.records();
  if (!record || others.length > 0) throw new Error(`one line was expected, not: ${out.text()}`);
  return { text: out.text(), record };
}
