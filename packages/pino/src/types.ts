import type { LogRecord } from "@logseam/core";

/** The part of a pino logger that the adapter needs. Any copy of pino 9 or 10 fits, the browser build too. */
export interface PinoLogger {
  level: string;
  readonly levelVal: number;
  readonly levels: { readonly values: Readonly<Record<string, number>> };
  isLevelEnabled(level: string): boolean;
  child(bindings: object, options?: object): unknown;
}

/** Makes the function that writes one name's records. */
export type Writer = (name: string) => (record: LogRecord) => void;

export type Method = (...args: [fields: object, message: string] | [message: string]) => void;
export type Methods = Record<string, Method | undefined>;
