import { createLogger, type Level, type Logger, type Sink, type Threshold } from "@logseam/core";
import { parseLine, same } from "./expect.js";
import type { Backend, Harness } from "./harness.js";

export type Data = Record<string, unknown>;

/** One line, read by the harness's keys. */
export interface Line {
  text: string;
  level: unknown;
  time: unknown;
  logger: unknown;
  message: unknown;
  fields: Data;
}

/** A case: the rule that it checks, a sentence, and the check. */
export type Case = [
  rule: number,
  sentence: string,
  run: (trial: Trial) => Promise<void>,
  needs?: "configured" | "broken" | "observed",
];

export const messagesOf = (lines: Line[]): unknown[] => lines.map((line) => line.message);

/** One case's use of one fresh backend. */
export class Trial {
  readonly log: Logger;
  readonly backend: Backend;
  readonly harness: Harness;
  /** What the app's hook does with a record's fields, in a case that needs one. */
  look: (fields: Data) => void = () => {};
  private readonly sinks: Sink[] = [];
  private arrivals = 0;

  constructor(harness: Harness, backend: Backend) {
    this.harness = harness;
    this.backend = backend;
    this.log = this.withRule(undefined);
  }

  /** A logger named `suite`, as it would be under a `setLevel` rule. */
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

  /** The one line that has arrived. */
  async line(): Promise<Line> {
    const lines = await this.lines();
    same(lines.length, 1, "the number of records");
    return lines[0] as Line;
  }

  /** Logs a value at the top of the fields and further down, and returns what arrived, which must be the same. */
  async arrival(value: unknown): Promise<unknown> {
    const before = this.arrivals++;
    this.log.info("value", { top: value, nested: { list: [{ item: value }] } });
    const lines = await this.lines();
    same(lines.length, before + 1, "the number of records");
    const { fields } = lines[before] as Line;
    same(fields.nested, { list: [{ item: fields.top }] }, "the value when nested");
    return fields.top;
  }

  /** Checks what each value arrives as. */
  async expectValues(...pairs: [value: unknown, expected: unknown][]): Promise<void> {
    for (const [value, expected] of pairs) same(await this.arrival(value), expected, "the value");
  }
}
