import { getLogger, type LoggerFactory, setLevels, setLoggerFactory } from "@logseam/core";
import { saveRules, withLevel } from "@logseam/core/protocol";
import { checkSetup, type SetupOptions } from "./options.js";
import { withVariables } from "./variables.js";

/** What a runtime makes of the options. */
export interface Parts {
  factory: LoggerFactory;
  /** Begins the captures, and returns how to end each. They overlap with those of the setup that is replaced. */
  start(): (() => void)[];
  /** The same for what two setups cannot share. It ends before a later setup begins. */
  startExclusive?(): (() => void)[];
  close?: (() => Promise<void>) | undefined;
}

/** Shared by every copy, since a preload and the program may each have one. */
interface Shared {
  /** `restoreRules` also ends what is exclusive. Older copies call it by this name. */
  current?: { restoreRules(): void; stop(): Promise<void> } | undefined;
  warned: Set<string>;
}
const SHARED = Symbol.for("logseam.setup");

/** Logs a mistake in the settings, whatever the level. */
export function warn(message: string): void {
  withLevel(getLogger("logseam"), "warn").warn(message);
}

/** The part of `setup` that is the same on every runtime. Nothing is changed until all the options have proved right. */
export function install(
  given: SetupOptions,
  assemble: (options: SetupOptions) => Parts,
  warns = true,
): () => Promise<void> {
  checkSetup(given);
  const [options, warnings] = withVariables(given);
  const { factory, start, startExclusive, close } = assemble(options);

  const globals = globalThis as { [SHARED]?: Shared };
  globals[SHARED] ??= { warned: new Set() };
  const shared = globals[SHARED];
  const earlier = shared.current;
  earlier?.restoreRules();
  // The rules first, so that they also apply to the records that were held for a factory.
  const exclusive = options.levels === undefined ? [] : [saveRules()];
  if (options.levels !== undefined) setLevels(options.levels);
  const teardown = setLoggerFactory(factory, { onError: options.onError });
  // A flush reaches the backend through its sinks, so there must be one even if all calls are direct ones.
  if (options.backend !== undefined && typeof options.backend !== "function") getLogger("logseam").enabled("fatal");
  // The new captures start before the earlier ones end. Both share one patch, which keeps the names that it has given to loggers.
  const undos = start();
  earlier?.stop();
  exclusive.push(...(startExclusive?.() ?? []));

  for (const warning of warnings) {
    if (warns && !shared.warned.has(warning)) warn(warning);
    shared.warned.add(warning);
  }

  let stopped: Promise<void> | undefined;
  const current = {
    restoreRules(): void {
      for (const undo of exclusive.splice(0).reverse()) undo();
    },
    stop(): Promise<void> {
      if (stopped) return stopped;
      current.restoreRules();
      for (const undo of undos.reverse()) undo();
      if (shared.current === current) shared.current = undefined;
      stopped = teardown().then(close);
      return stopped;
    },
  };
  shared.current = current;
  return current.stop;
}
