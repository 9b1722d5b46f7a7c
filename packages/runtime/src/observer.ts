// How `logseam doctor` hears what the pipeline and the captures do. The command supplies the observer, and may be of
// another release than the program's Logseam, so these types only gain optional members.

import type { Logger, LoggerFactory } from "@logseam/core";

/** The way by which a logger's records come in. */
export interface Way {
  /** `"console"`, or a library's name on npm. */
  via: string;
  /** The level that the library has given this logger, if it has levels. */
  ownLevel?: (() => string | undefined) | undefined;
  /** For a library that is silent until its own switch is set, whether this logger is on. */
  isOn?: (() => boolean | undefined) | undefined;
}

/** What one `setup` has chosen. */
export interface Chosen {
  /** `"built-in"`, `"pino"` and so on. */
  backend: string;
  /** For the built-in backend, its format and output, as in `"json on stderr"`. */
  details?: string | undefined;
  masks: boolean;
  capture: string;
  /** Whether a line that a library has decided to print passes the backend's own level. */
  showsPrinted: boolean;
}

export interface Observer {
  /** Gives the backend's factory, with a count of the records that reach it. */
  watch(backend: LoggerFactory, chosen: Chosen): LoggerFactory;
  /** Gives a logger whose records count as having come by this way. */
  through(log: Logger, way: Way): Logger;
  /** Hears of a logger that has yet to log. */
  found(logger: Way & { name: string }): void;
  /** Hears of a line that the application's own logger writes. */
  directCall(): void;
  /** Hears of a chunk that goes to stdout or stderr and is no record. `write` is the function that was called. */
  escaped(stream: object, chunk: unknown, write: ((...args: never) => unknown) | undefined): void;
  /** Hears why something is not captured, and what would help, in whole sentences. */
  leftAlone(reason: string): void;
}
