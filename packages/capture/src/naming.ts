// Finds which package is logging, by looking at the call stack.

import { framesBelow } from "@logseam/core/protocol";
import { fileOf, isLoading, packageOf } from "@logseam/runtime/internal/node";

type AnyFunction = (...args: never) => unknown;

/** Packages that only pass a record on. The record is named for the code that called them. */
const LOGGING_LIBRARIES =
  /^(?:@?logseam\b.*|pino|bunyan|obug|debug|winston(?:-transport)?|readable-stream|log4js|consola|loglevel|npmlog|proc-log|roarr|morgan|signale|tracer|event-emitter|tslog|loglayer|@loglayer\/.*|@nestjs\/common|@azure\/logger|google-logging-utils|@typespec\/ts-http-runtime|@logtape\/.*|@opentelemetry\/instrumentation.*|@sentry\/core|dd-trace)$/;
/** An adapter, such as hapi-pino or nest-winston, makes a logger for the application that configured it. */
const ADAPTER_NAME = /\b(?:pino|winston|bunyan|log4js|loglevel|consola|roarr)\b/;
/** Any other package for logging: a library such as captains-log, middleware such as koa-logger, or a product's own. */
const LOGGING_NAME = /\blog(?:ger|ging)?\b/;
/** Frameworks call adapters and middleware on the application's behalf. */
const FRAMEWORKS = /^(?:@hapi\/.*|@nestjs\/.*|fastify|avvio|koa(?:-compose)?|express|router|on-finished|ee-first)$/;
/** Where Logseam is linked rather than installed, its files are not below a node_modules. */
const OWN_FILES = /[\\/]packages[\\/](?:logseam|bridge|capture|runtime|core)[\\/]dist[\\/]/;
export const isOwnFile = (file: string): boolean => OWN_FILES.test(file);

const MAX_FRAMES = 24;
const MAX_FILES = 10_000;

interface SourcePackage {
  name: string;
  kind: "library" | "adapter" | "logging" | "other";
}
const packagesByFile = new Map<string, SourcePackage>();

function sourcePackageOf(file: string | null | undefined): SourcePackage | undefined {
  if (!file || file.startsWith("node:")) return undefined;
  let source = packagesByFile.get(file);
  if (!source) {
    const name = packageOf(file)?.name ?? "app";
    const isLibrary = LOGGING_LIBRARIES.test(name) || isOwnFile(file);
    source = {
      name,
      kind: isLibrary ? "library" : ADAPTER_NAME.test(name) ? "adapter" : LOGGING_NAME.test(name) ? "logging" : "other",
    };
    if (packagesByFile.size === MAX_FILES) packagesByFile.clear();
    packagesByFile.set(file, source);
  }
  return source;
}

/** Whether a file is part of a package for logging. */
export const isLoggingFile = (file: string | null | undefined): boolean =>
  (sourcePackageOf(file)?.kind ?? "other") !== "other";

/** Whether a file is part of a logging library that has no capture, or whose capture cannot reach it on every Node. */
export function isUncapturedLogger(file: string | null | undefined): boolean {
  const source = sourcePackageOf(file);
  return source?.kind === "logging" || /^(?:signale|tslog|@nestjs\/common)$/.test(source?.name ?? "");
}

/**
 * The package name for records from a file. Undefined for Node's own files and those of logging packages, which may
 * only be passing on a caller's records.
 */
export function nameOfFile(file: string | null | undefined): string | undefined {
  const source = sourcePackageOf(file);
  return source?.kind === "other" ? source.name : undefined;
}

const scopeOf = (name: string): string => name.replace(/^@|\/.*/g, "");

/**
 * The name of the package that called `entry`, looking past logging libraries and adapters. Undefined if Node itself
 * called, or if a logging library is setting itself up as it loads.
 */
export function callerOf(entry: AnyFunction): string | undefined {
  let intermediary: SourcePackage | undefined;
  for (const frame of framesBelow(entry, MAX_FRAMES)) {
    const file = fileOf(frame);
    if (file?.startsWith("node:internal/modules/")) break;
    const source = sourcePackageOf(file);
    // Stop at a bundled file that is still loading. A bundle has no frame of Node's module loader to separate such a
    // file from the one that requires it.
    const isLastFrame = isLoading(file);
    if (source?.kind === "library" && isLastFrame) break;
    if (!source || source.kind === "library") continue;
    const { name, kind } = source;
    if (kind !== "other") intermediary ??= source;
    else if (!intermediary) return name;
    // Records of a product's own logging package, such as @verdaccio/logger, are the product's.
    else if (scopeOf(name) === scopeOf(intermediary.name)) return scopeOf(name);
    else if (!FRAMEWORKS.test(name)) return name;
    else if (intermediary.kind === "logging") break;
    if (isLastFrame) break;
  }
  return intermediary?.kind === "adapter" ? "app" : intermediary?.name;
}
