// A set-up function given the wrong thing throws at once, and says what to pass.
import * as bridge from "@logseam/bridge";
import { captureWarnings, toWritable } from "@logseam/bridge/node";
import { bunyanFactory } from "@logseam/bunyan";
import { minLevel, redact, sample, tee, transform } from "@logseam/compose";
import { consoleFactory, json, pretty, syslog } from "@logseam/console";
import { createLogger, flush, getLogger, setLevel, setLevels, setLoggerFactory } from "@logseam/core";
import { resolveLogger } from "@logseam/inject";
import { asHelper, fileOutput, flushOnExit, runWithContext, socketOutput, withCaller } from "@logseam/node";
import { otelFactory } from "@logseam/otel";
import { pinoFactory } from "@logseam/pino";
import { classic, discard, multiOutput, StdLogger, toStdLogger } from "@logseam/stdlog";
import { conformanceCases } from "@logseam/testing";
import { winstonFactory } from "@logseam/winston";
import bunyan from "bunyan";
import pino from "pino";
import { expect, test } from "vitest";
import winston from "winston";

const factory = consoleFactory();
const log = getLogger("lib");
const customPino = () => pino({ useOnlyCustomLevels: true, customLevels: { note: 1 }, level: "note" });

test.each(
  [
    [() => setLoggerFactory(pino()), "pinoFactory(pino())"],
    [() => setLoggerFactory(pino), "a LoggerFactory"],
    [() => setLoggerFactory(bunyan), "a LoggerFactory"],
    [() => setLoggerFactory(consoleFactory), "consoleFactory()"],
    [() => setLoggerFactory(factory, { onerror() {} }), "onError"],
    [() => setLoggerFactory(factory, { onError: true }), "a function"],
    [() => createLogger("lib"), "a LoggerFactory"],
    [() => setLevel("a", "loud"), "trace, debug, info, warn, error, fatal or silent"],
    [() => setLevel("debug"), 'setLevel("", "debug")'],
    [() => setLevel(log, "debug"), "the name of a logger"],
    [() => setLevels({ raft: "debug" }), '"info,raft=debug"'],
    [() => flush(100), "timeout"],
    [() => flush({ timeout: "5s" }), "milliseconds"],
    [() => pinoFactory(pino), "pinoFactory(pino())"],
    [() => pinoFactory(winston.createLogger()), "a pino logger"],
    [() => pinoFactory(customPino()), "levels: note"],
    [() => pinoFactory(pino(), { levels: { info: "notice" } }), "one of this logger's levels"],
    [() => winstonFactory(pino()), "a winston logger"],
    [() => winstonFactory(winston.createLogger({ levels: { loud: 0 } })), "levels: loud"],
    [() => bunyanFactory(bunyan), "a bunyan logger"],
    [() => otelFactory({}), "LoggerProvider"],
    [() => consoleFactory({ level: "loud" }), "fatal or silent"],
    [() => consoleFactory({ layout: json }), "json()"],
    [() => consoleFactory({ layout: "json" }), "json()"],
    [() => consoleFactory({ output: "app.log" }), "fileOutput(path)"],
    [() => json({ msg: "level" }), "a different text"],
    [() => pretty({ colour: true }), "color"],
    [() => syslog({ facility: "local0" }), "0 to 23"],
    [() => resolveLogger({ info: true }, "lib"), "a pino, winston or bunyan logger; console"],
    [() => resolveLogger(true, "lib"), "false or null for silence"],
    [() => resolveLogger(pino, "lib"), "a Logseam Logger"],
    [() => resolveLogger(console), "the library's name"],
    ...Object.values(bridge).map((make) => [() => make(pino()), "getLogger"]),
    [() => bridge.toFunction(log, "loud"), "trace, debug"],
    [() => toWritable(log, "info", { encoding: "klingon" }), "windows-1252"],
    [() => captureWarnings("name"), "getLogger"],
    [() => tee(), "one or more"],
    [() => tee([factory]), "a LoggerFactory"],
    [() => minLevel(factory, "loud"), "fatal or silent"],
    [() => transform(factory), "a function"],
    [() => redact(factory, "password"), "an array"],
    [() => redact(factory, ["pass*"]), "a whole key"],
    [() => sample(factory, { first: -1 }), "whole numbers"],
    [() => runWithContext(() => {}), "fields first"],
    [() => withCaller(log), "a LoggerFactory"],
    [() => asHelper(log), "the function"],
    [() => flushOnExit({ timeout: "1s" }), "milliseconds"],
    [() => fileOutput(), "the path"],
    [() => fileOutput("app.log", { rotate: { size: "10M" } }), "in bytes"],
    [() => fileOutput("app.log", { rotate: { keep: 3 } }), "a size, an interval"],
    [() => socketOutput({ network: "sctp", host: "127.0.0.1", port: 514 }), '"tcp", "udp" or "unix"'],
    [() => socketOutput({ network: "unix", host: "127.0.0.1", port: 514 }), "path"],
    [() => socketOutput({ network: "tcp", host: "127.0.0.1", port: "514" }), "1 to 65535"],
    [() => new StdLogger("app.log"), "write(text)"],
    [() => new StdLogger(discard, 3), "a text"],
    [() => multiOutput([discard]), "write(text)"],
    [() => classic({ flags: "date" }), "LstdFlags"],
    [() => toStdLogger(console), "getLogger"],
    [() => conformanceCases(factory), "a harness"],
  ].map(([call, advice]) => ({ call, advice })),
)("case %#: $advice", ({ call, advice }) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(advice);
});
