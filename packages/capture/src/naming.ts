// Finds the package that is logging, by the stack.

import { framesBelow } from "@logseam/core/protocol";
import { fileOf, isLoading, packageOf } from "@logseam/runtime/internal/node";

type AnyFunction = (...args: never) => unknown;

/** Packages that only pass a record on. The code that called them is the one to name. */
const LIBRARIES =
  /^(?:@?logseam\b.*|pino|bunyan|obug|debug|winston(?:-transport)?|readable-stream|log4js|consola|loglevel|npmlog|proc-log|roarr|morgan|signale|tracer|event-emitter|tslog|loglayer|@loglayer\/.*|@nestjs\/common|@azure\/logger|google-logging-utils|@typespec\/ts-http-runtime|@logtape\/.*|@opentelemetry\/instrumentation.*|@sentry\/core|dd-trace)$/;
/** An adapter, such as hapi-pino or nest-winston, makes a logger for the application that configured it. */
const ADAPTER = /\b(?:pino|winston|bunyan|log4js|loglevel|consola|roarr)\b/;
/** Any other package for logging: a library such as captains-log, middleware such as koa-logger, or a product's own. */
const LOGGING = /\blog(?:ger|ging)?\b/;
/** Frameworks call adapters and middleware on the application's behalf. */
const FRAMEWORKS = /^(?:@hapi\/.*|@nestjs\/.*|fastify|avvio|koa(?:-compose)?|express|router|on-finished|ee-first)$/;
/** Where Logseam is linked rather than installed, its files are not below a node_modules. */
const OWN_FILES = /[\\/]packages[\\/](?:logseam|bridge|capture|runtime|core)[\\/]dist[\\/]/;
export const isOwnFile = (file: string): boolean => OWN_FILES.test(file);

const MAX_FRAMES = 24;
const MAX_FILES = 10_000;

interface Source {
  name: string;
  kind: "library" | "adapter" | "logging" | "other";
}
const sources = new Map<string, Source>();

function sourceOf(file: string | null | undefined): Source | undefined {
  if (!file || file.startsWith("node:")) return undefined;
  let source = sources.get(file);
  if (!source) {
    const name = packageOf(file)?.name ?? "app";
    const isLibrary = LIBRARIES.test(name) || isOwnFile(file);
    source = {
      name,
      kind: isLibrary ? "library" : ADAPTER.test(name) ? "adapter" : LOGGING.test(name) ? "logging" : "other",
    };
    if (sources.size === MAX_FILES) sources.clear();
    sources.set(file, source);
  }
  return source;
}

/** Whether a file is part of a package for logging. */
export const isLoggingFile = (file: string | null | undefined): boolean =>
  (sourceOf(file)?.kind ?? "other") !== "other";

/** Whether a file is part of a logging library that has no capture, or whose capture cannot reach it on every Node. */
export function isUncapturedLogger(file: string | null | undefined): boolean {
  const source = sourceOf(file);
  return source?.kind === "logging" || /^(?:signale|tslog|@nestjs\/common)$/.test(source?.name ?? "");
}

/** The name for records from a file, unless that may only be passing them on. */
export function nameOfFile(file: string | null | undefined): string | undefined {
  const source = sourceOf(file);
  return source?.kind === "other" ? source.name : undefined;
}

const scopeOf = (name: string): string => name.replace(/^@|\/.*/g, "");

/** The package that called `entry`. There is none if Node did, or if a logging library is setting itself up as it loads. */
export function callerOf(entry: AnyFunction): string | undefined {
  let between: Source | undefined;
  for (const frame of framesBelow(entry, MAX_FRAMES)) {
    const file = fileOf(frame);
    if (file?.startsWith("node:internal/modules/")) break;
    const source = sourceOf(file);
    // A bundle has no frame of the module loader between a file and the one that requires it.
    const isLast = isLoading(file);
    if (source?.kind === "library" && isLast) break;
    if (!source || source.kind === "library") continue;
    const { name, kind } = source;
    if (kind !== "other") between ??= source;
    else if (!between) return name;
    // Records of a product's own logging package, such as @verdaccio/logger, are the product's.
    else if (scopeOf(name) === scopeOf(between.name)) return scopeOf(name);
    else if (!FRAMEWORKS.test(name)) return name;
    else if (between.kind === "logging") break;
    if (isLast) break;
  }
  return between?.kind === "adapter" ? "app" : between?.name;
}
