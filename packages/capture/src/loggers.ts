import { refuse } from "@logseam/core/protocol";
import { captureOnce, undoAll } from "@logseam/runtime";
import { entryFor, fileOf } from "@logseam/runtime/internal/node";
import { type Loaded, watchCommonJs, watchEsModules } from "@logseam/runtime/node";
import { attempt } from "./attempt.js";
import { type ByCaller, captureConsoleByCaller } from "./console.js";
import { captureDebug } from "./debug.js";
import { CaptureHost, type LoggerCapture } from "./host.js";
import { azure } from "./libraries/azure.js";
import { bunyan } from "./libraries/bunyan.js";
import { consola } from "./libraries/consola.js";
import { debuglog } from "./libraries/debuglog.js";
import { google } from "./libraries/google.js";
import { log4js } from "./libraries/log4js.js";
import { loglevel } from "./libraries/loglevel.js";
import { logtape } from "./libraries/logtape.js";
import { morgan } from "./libraries/morgan.js";
import { nest } from "./libraries/nest.js";
import { npmlog } from "./libraries/npmlog.js";
import { obug } from "./libraries/obug.js";
import { pino } from "./libraries/pino.js";
import { pinoPretty, verdaccioPretty } from "./libraries/pino-printers.js";
import { procLog } from "./libraries/proc-log.js";
import { roarr } from "./libraries/roarr.js";
import { winston } from "./libraries/winston.js";
import { callerOf, nameOfFile } from "./naming.js";
import { tapOpenStreams } from "./open-streams.js";
import { captureRawOutput } from "./raw-output.js";
import { captureWarnings } from "./warnings.js";

export const CAPTURES: readonly LoggerCapture[] = [
  azure,
  bunyan,
  consola,
  debuglog,
  google,
  log4js,
  loglevel,
  logtape,
  morgan,
  nest,
  npmlog,
  obug,
  pino,
  pinoPretty,
  procLog,
  roarr,
  verdaccioPretty,
  winston,
];

const nameOf: NonNullable<ByCaller["nameOf"]> = (file, method, frame) =>
  nameOfFile(fileOf(frame, file)) ?? callerOf(method) ?? "app";

const captureFor = (file: string): LoggerCapture | undefined => entryFor(CAPTURES, file);

function install(): () => void {
  const hosts = new Map(CAPTURES.map((capture) => [capture, new CaptureHost(capture)]));
  const patch = (loaded: Loaded): void => {
    const [exports, file] = [loaded.exports, loaded.filename ?? ""];
    const capture = attempt(() => captureFor(file));
    const host = capture && hosts.get(capture);
    const replacement = host && attempt(() => capture?.patch?.(exports as never, host, file));
    if (!host || !replacement) return;
    loaded.exports = replacement;
    host.onUndo(() => loaded.exports === replacement && Object.assign(loaded, { exports }));
  };

  const undos = [tapOpenStreams()];
  for (const [capture, host] of hosts) {
    undos.push(() => host.undo());
    attempt(() => capture.start?.(host));
  }
  attempt(() => undos.push(watchCommonJs(patch)));
  attempt(() => undos.push(watchEsModules((file) => captureFor(file)?.bindings?.(file), patch)));
  return undoAll(undos.reverse());
}

/**
 * Turns what dependencies print through their own pino, winston, log4js, consola, `debug` and the like into records,
 * named for the package, and Node's warnings too. `"console"` adds the console, and `"all"` adds whatever else is
 * written to `process.stdout` and `process.stderr`. Returns a function that undoes it.
 */
export function captureLoggers(reach: "loggers" | "console" | "all" = "loggers"): () => void {
  if (!["loggers", "console", "all"].includes(reach)) refuse("captureLoggers", reach, '"loggers", "console" or "all"');
  const undos = [captureDebug(), captureWarnings(), captureOnce("loggers", true, install)];
  if (reach !== "loggers")
    undos.push(captureConsoleByCaller({ reads: reach === "all", nameOf }), captureRawOutput(reach === "all"));
  return undoAll(undos.reverse());
}
