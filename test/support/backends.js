// Real backends that write to memory.
import { Writable } from "node:stream";
import { bunyanFactory } from "@logseam/bunyan";
import { consoleFactory, json } from "@logseam/console";
import { createLogger, setLevels, setLoggerFactory } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import { winstonFactory } from "@logseam/winston";
import bunyan1 from "bunyan";
import bunyan2 from "bunyan2";
import pino10 from "pino";
import pino9 from "pino9";
import { onTestFinished } from "vitest";
import winston from "winston";
import { linesOf } from "./process.js";

export const NUMBERS = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };
export const pinos = [
  ["pino 10", pino10],
  ["pino 9", pino9],
];
export const bunyans = [
  ["bunyan 1.8", bunyan1],
  ["bunyan 2", bunyan2],
];

/** A stream that keeps the bytes that it is given. A slow one takes a turn of the event loop for each write. */
export function memory({ slow = false } = {}) {
  let text = "";
  const stream = new Writable({
    write(chunk, _encoding, done) {
      const finish = () => {
        text += chunk;
        done();
      };
      if (slow) setImmediate(finish);
      else finish();
    },
  });
  return Object.assign(stream, {
    text: () => text,
    lines: () => linesOf(text),
    records: () => linesOf(text).map((line) => JSON.parse(line)),
  });
}

export const timedJson = (...first) =>
  winston.format.combine(...first, winston.format.timestamp(), winston.format.json());

export function winstonTo(stream, options) {
  return winston.createLogger({
    format: timedJson(),
    transports: [new winston.transports.Stream({ stream })],
    ...options,
  });
}

/** Each backend at its defaults: its name, how to make its factory for a stream, its message key, and how it writes info. */
export const backends = [
  ...pinos.map(([name, pino]) => ({ name, make: (out) => pinoFactory(pino({}, out)), msg: "msg", info: 30 })),
  { name: "winston", make: (out) => winstonFactory(winstonTo(out)), msg: "message", info: "info" },
  ...bunyans.map(([name, bunyan]) => ({
    name,
    make: (stream) => bunyanFactory(bunyan.createLogger({ name: "app", stream })),
    msg: "msg",
    info: 30,
  })),
  { name: "console", make: (output) => consoleFactory({ layout: json(), output }), msg: "msg", info: "info" },
];

/** An isolated logger on a backend, and the stream that it writes to. */
export function loggerOn(make, name = "lib") {
  const out = memory();
  return [createLogger(make(out), name), out];
}

/** Sets the process's factory for the length of one test. Returns the failures that it reports. */
export function useFactory(factory) {
  const failures = [];
  const teardown = setLoggerFactory(factory, { onError: (error) => failures.push(error) });
  onTestFinished(() => {
    setLevels(undefined);
    teardown();
  });
  return failures;
}
