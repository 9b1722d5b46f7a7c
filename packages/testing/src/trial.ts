import { createLogger, type Level, type Logger, type Sink, type Threshold } from "@logseam/core";
import { parseLine, same } from "./expect.js";
import type { Backend, Harness } from "./harness.js";

export type Data = Record<string, unknown>;

/** One line of the backend's output, split into its parts by the keys that the harness names. */
export interface Line {
  text: string;
  level: unknown;
  time: unknown;
  logger: unknown;
  message: unknown;
  fields: Data;
}

/**
 * A conformance case: the number of the rule that it checks, a sentence that describes it, the check itself, and the
 * optional harness feature that it needs, if any.
 */
export type Case = [
  rule: number,
  sentence: string,
  run: (trial: Trial) => Promise<void>,
  needs?: "configured" | "broken" | "observed",
];

export const messagesOf = (lines: Line[]): unknown[] => lines.map((line) => line.message);

/** One run of a conformance case against a fresh backend, with helpers to log to the backend and read its lines. */
export class Trial {
  readonly log: Logger;
  readonly backend: Backend;
  readonly harness: Harness;
  /** Called by the harness's hook with each record's fields. Only the cases that need "observed" set it. */
  look: (fields: Data) => void = () => {};
  private readonly sinks: Sink[] = [];
  private arrivals = 0;

  constructor(harness: Harness, backend: Backend) {
    this.harness = harness;
    this.backend = backend;
    this.log = this.withRule(undefined);
  }

  /** Returns a logger named `suite` that behaves as if `setLevel` had given it this rule. */
  withRule(rule: Threshold | undefined): Logger {
    return createLogger((name) => {
      const sink = this.backend.factory(name, rule);
      this.sinks.push(sink);
      return sink;
    }, "suite");
  }

  /** How the backend writes a level. */
  written(level: Level): unknown {
    return this.harness.levels?.[level] ?? level;
  }

  async lines(): Promise<Line[]> {
    await Promise.all(this.sinks.map((sink) => sink.flush?.()));
    const { level = "level", time = "time", message = "msg" } = this.harness.keys ?? {};
    return (await this.backend.lines()).map((text) => {
      const line = parseLine(text);
      const fields = this.harness.fieldsOf?.(line) ?? line;
      return { text, level: line[level], time: line[time], logger: line.logger, message: line[message], fields };
    });
  }

  /** Returns the only line that has arrived, and fails if there is not exactly one. */
  async line(): Promise<Line> {
    const lines = await this.lines();
    same(lines.length, 1, "the number of records");
    return lines[0] as Line;
  }

  /**
   * Logs a value both as a top-level field and nested inside another field. Checks that the two arrive alike, and
   * returns what arrived.
   */
  async arrival(value: unknown): Promise<unknown> {
    const before = this.arrivals++;
    this.log.info("value", { top: value, nested: { list: [{ item: value }] } });
    const lines = await this.lines();
    same(lines.length, before + 1, "the number of records");
    const { fields } = lines[before] as Line;
    same(fields.nested, { list: [{ item: fields.top }] }, "the value when nested");
    return fields.top;
  }

  /** Logs each value, and checks that it arrives in the expected form. */
  async expectValues(...pairs: [value: unknown, expected: unknown][]): Promise<void> {
    for (const [value, expected] of pairs) same(await this.arrival(value), expected, "the value");
  }
}
