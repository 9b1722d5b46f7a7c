// The interface by which `logseam doctor` watches the pipeline and the captures. The command supplies the observer, and
// may be of another release than the program's Logseam, so any member that is added to these types must be optional.

import type { Logger, LoggerFactory } from "@logseam/core";

/** How a logger's records reach Logseam. */
export interface Way {
  /** `"console"`, or a library's name on npm. */
  via: string;
  /** The level that the library has given this logger, if it has levels. */
  ownLevel?: (() => string | undefined) | undefined;
  /** For a library that is silent until its own switch is set, whether this logger is on. */
  isOn?: (() => boolean | undefined) | undefined;
}

/** The settings that one `setup` call ended up with. */
export interface Chosen {
  /** `"built-in"`, `"pino"` and so on. */
  backend: string;
  /** For the built-in backend, its format and output, as in `"json on stderr"`. */
  details?: string | undefined;
  masks: boolean;
  capture: string;
  /**
   * Whether a captured line, which its library has already decided to print, is written even below the backend's level.
   */
  showsPrinted: boolean;
}

export interface Observer {
  /** Wraps the backend's factory, to count the records that reach it. */
  watch(backend: LoggerFactory, chosen: Chosen): LoggerFactory;
  /** Wraps a logger, so that its records are counted as having come by `way`. */
  through(log: Logger, way: Way): Logger;
  /** Called for a library's logger that has been found, but has not logged yet. */
  found(logger: Way & { name: string }): void;
  /** Called for each line that the application's own logger writes for a direct call. */
  directCall(): void;
  /**
   * Called for a chunk that goes to stdout or stderr without becoming a record. `write` is the function that the
   * program called.
   */
  escaped(stream: object, chunk: unknown, write: ((...args: never) => unknown) | undefined): void;
  /** Called when something is not captured. `reason` says why, and what would help, in whole sentences. */
  leftAlone(reason: string): void;
}
