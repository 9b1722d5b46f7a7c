import type { Level, LoggerFactory, Threshold } from "@logseam/core";

/** A fresh instance of the backend under test, at info. */
export interface Backend {
  factory: LoggerFactory;
  /** Each record that has arrived, as a line of JSON. The suite flushes the sinks first. */
  lines(): string[] | Promise<string[]>;
  /** Changes the backend's own level, if it has one that can change. */
  setLevel?(level: Threshold): void;
  /** Called when the case is over. */
  close?(): unknown;
}

/** Tells the conformance suite how to run a backend and how to read its lines. */
export interface Harness {
  start(): Backend | Promise<Backend>;
  /**
   * The backend as an app would configure it: with a default field `region: "eu"`, with the field `password` masked,
   * and with the field `user` reduced to `{ id }`. Without this, the cases for an app's configuration are left out.
   */
  startConfigured?(): Backend | Promise<Backend>;
  /**
   * The backend with a hook of the app's, such as a format or a raw stream, that calls `look` with each record's fields
   * as the hook gets them. Without this, the cases for what the app's own code sees are left out.
   */
  startObserved?(look: (fields: Record<string, unknown>) => void): Backend | Promise<Backend>;
  /** A factory whose destination throws at each write. Without this, the case for a failing backend is left out. */
  startBroken?(): LoggerFactory;
  /** The backend's own keys. By default `level`, `time` and `msg`, and an error's name under `name`. */
  keys?: { level?: string; time?: string; message?: string; errorName?: string };
  /** How each level is written. By default as its name. */
  levels?: Partial<Record<Level, string | number>>;
  /** Finds the fields in a parsed line, if they are not at its top. */
  fieldsOf?(line: Record<string, unknown>): Record<string, unknown>;
}
