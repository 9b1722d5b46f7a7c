import { getLogger, type LoggerFactory, setLevels, setLoggerFactory } from "@logseam/core";
import { saveRules, withLevel } from "@logseam/core/protocol";
import { checkSetup, type SetupOptions } from "./options.js";
import { withVariables } from "./variables.js";

/** What a runtime makes of the options. `start` begins its captures, and returns how to end each. */
export interface Parts {
  factory: LoggerFactory;
  start(): (() => void)[];
  close?: (() => Promise<void>) | undefined;
}

/** Shared by every copy, since a preload and the program may each have one. */
interface Shared {
  current?: { restoreRules(): void; stop(): Promise<void> } | undefined;
  warned: Set<string>;
}
const SHARED = Symbol.for("logseam.setup");

/** The part of `setup` that is the same on every runtime. Nothing is changed until all the options have proved right. */
export function install(
  given: SetupOptions,
  assemble: (options: SetupOptions) => Parts,
  warns = true,
): () => Promise<void> {
  checkSetup(given);
  const [options, warnings] = withVariables(given);
  const { factory, start, close } = assemble(options);

  const globals = globalThis as { [SHARED]?: Shared };
  globals[SHARED] ??= { warned: new Set() };
  const shared = globals[SHARED];
  const earlier = shared.current;
  earlier?.restoreRules();
  // The rules first, so that they also apply to the records that were held for a factory.
  let restoreRules = options.levels === undefined ? undefined : saveRules();
  if (restoreRules) setLevels(options.levels);
  const teardown = setLoggerFactory(factory);
  // Before the earlier ones end, so that the captures stay in place, and remember whose logger is whose.
  const undos = start();
  earlier?.stop();

  for (const warning of warnings) {
    if (warns && !shared.warned.has(warning)) withLevel(getLogger("logseam"), "warn").warn(warning);
    shared.warned.add(warning);
  }

  let stopped: Promise<void> | undefined;
  const current = {
    restoreRules(): void {
      restoreRules?.();
      restoreRules = undefined;
    },
    stop(): Promise<void> {
      if (stopped) return stopped;
      for (const undo of undos.reverse()) undo();
      current.restoreRules();
      if (shared.current === current) shared.current = undefined;
      stopped = teardown().then(close);
      return stopped;
    },
  };
  shared.current = current;
  return current.stop;
}
