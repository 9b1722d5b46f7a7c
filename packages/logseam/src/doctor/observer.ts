// The part of the doctor that runs inside the examined program. The pipeline and the captures report to it, and it
// writes what they report to a journal.

import { threadId } from "node:worker_threads";
import { callerOf, isLoggingFile } from "@logseam/capture/internal/node";
import { getLevels, type Logger, type LoggerFactory, type LogRecord, type Sink } from "@logseam/core";
import { readRules } from "@logseam/core/internal";
import { epoch, framesBelow, LEVELS, rank } from "@logseam/core/protocol";
import { ifAllowed, isDeliveryUnsure } from "@logseam/runtime";
import { type Chosen, type Observer, pipelineState, type Way } from "@logseam/runtime/internal";
import { fileOf } from "@logseam/runtime/internal/node";
import { JournalWriter, RELAYED } from "./journal.js";
import { explainLevel, type KnownLogger, type LevelContext } from "./levels.js";

/** A program may create a logger name for each request. Loggers beyond this many share one row. */
const MAX_LOGGERS = 2000;
const MAX_NAME = 200;
const OTHER_LOGGERS = "(other loggers)";

const VIA_LOGSEAM: Way = { via: "logseam" };

const UNSURE_DELIVERY_ADVICE =
  "An output does not confirm what it takes, so flush() can be true while records are still on their way. " +
  "Keep a copy on stderr with tee(yourFactory, consoleFactory()).";

type Row = KnownLogger & { counter: number };

class Watcher implements Observer {
  private readonly journal: JournalWriter;
  private readonly rows = new Map<string, Row>();
  /**
   * For each logger name, the row that had the latest call. A held record is counted there, because it reaches the
   * backend after its call has ended.
   */
  private readonly latest = new Map<string, Row>();
  private readonly escapes = new Map<string, number>();
  /** The streams whose last line has not ended. */
  private readonly midLine = new WeakSet<object>();
  /** The captured logger whose method is running. */
  private calling: KnownLogger | undefined;
  private backend = "";
  private setting: LevelContext = { rules: new Map(), backendLevel: () => "info", showsPrinted: false };
  private rulesEpoch = -1;

  constructor(folder: string) {
    this.journal = new JournalWriter(folder);
    process.on("exit", () => this.describeAll());
  }

  watch(backend: LoggerFactory, chosen: Chosen): LoggerFactory {
    const isBundled = !isLoggingFile(fileOf(framesBelow(this.watch, 1)[0]));
    this.journal.note({ kind: "setup", ...chosen, pid: process.pid, threadId, entry: process.argv[1], isBundled });
    this.backend = chosen.backend;
    const sinksWithoutRule = new Map<string, Sink>();
    const backendLevel: LevelContext["backendLevel"] = (name) => {
      const sink = sinksWithoutRule.get(name) ?? ifAllowed(() => backend(name, undefined));
      if (sink) sinksWithoutRule.set(name, sink);
      return ifAllowed(() => LEVELS.find((level) => sink?.enabled(level))) ?? "silent";
    };
    this.setting = { ...this.setting, backendLevel, showsPrinted: chosen.showsPrinted };

    return (name, level) => {
      const sink = backend(name, level);
      if (typeof sink?.write !== "function") return sink;
      if (level === undefined && sinksWithoutRule.size < MAX_LOGGERS) sinksWithoutRule.set(name, sink);
      this.describe(this.rowOf(name));
      const write: Sink["write"] = (record) => {
        this.arrived(name, record);
        return sink.write(record);
      };
      return { enabled: (other) => sink.enabled(other), write, flush: () => sink.flush?.() };
    };
  }

  through(log: Logger, way: Way): Logger {
    const watched: Record<string, unknown> = { ...log };
    for (const method of [...LEVELS, "log", "enabled"] as const) {
      watched[method] = (...args: unknown[]): unknown => {
        const outer = this.calling;
        this.calling = { name: log.name, way };
        try {
          this.describe(this.rowOf(log.name));
          return Reflect.apply(log[method], log, args);
        } finally {
          this.calling = outer;
        }
      };
    }
    watched.child = (...args: unknown[]) => this.through(Reflect.apply(log.child, log, args), way);
    return watched as unknown as Logger;
  }

  found({ name, ...way }: Way & { name: string }): void {
    this.describe(this.row({ name, way }));
  }

  readonly directCall = (): void => {
    const row = this.row({ name: "app", way: { via: this.backend } });
    row.isDirect = true;
    this.journal.count(row.counter);
    this.describe(row);
    // A dependency that was handed the application's logger, as Fastify's loggerInstance is, needs no bridge.
    const caller = callerOf(this.directCall);
    if (caller) this.journal.note({ kind: "caller", text: caller });
  };

  escaped(stream: object, chunk: unknown, write: ((...args: never) => unknown) | undefined): void {
    const lines = this.linesBegunBy(stream, chunk);
    if (lines === 0) return;
    const entry = write ?? this.escaped;
    const files = framesBelow(entry, 12).map((frame) => String(frame.getFileName()));
    const isFrom = (module: string): boolean => files.some((file) => file.startsWith(`node:internal/${module}`));
    const fact = {
      source: callerOf(entry) ?? (isFrom("worker") ? RELAYED : "a piped stream"),
      stream: (stream as { fd?: number }).fd === 2 || (threadId > 0 && stream === process.stderr) ? "stderr" : "stdout",
      isConsole: isFrom("console/"),
    };
    const key = JSON.stringify(fact);
    const counter = this.escapes.get(key) ?? this.journal.newCounter();
    this.escapes.set(key, counter);
    this.journal.note({ kind: "escape", counter, ...fact });
    this.journal.count(counter, lines);
  }

  leftAlone(reason: string): void {
    this.journal.note({ kind: "advice", text: reason });
  }

  private linesBegunBy(stream: object, chunk: unknown): number {
    const text = chunk instanceof Uint8Array ? Buffer.from(chunk).toString("latin1") : chunk;
    if (typeof text !== "string" || text === "") return 0;
    const lines = text.slice(0, -1).split("\n").length - (this.midLine.has(stream) ? 1 : 0);
    if (text.endsWith("\n")) this.midLine.delete(stream);
    else this.midLine.add(stream);
    return lines;
  }

  /** Returns the row of the logger that is now calling the backend under this name. */
  private rowOf(name: string): Row {
    const held = pipelineState.isReleasing ? this.latest.get(name) : undefined;
    const row = held ?? this.row(this.calling?.name === name ? this.calling : { name, way: VIA_LOGSEAM });
    if (!held) this.latest.set(row.name, row);
    return row;
  }

  private row({ name: whole, way }: KnownLogger): Row {
    const keyOf = (name: string): string => `${way.via} ${name}`;
    const clipped = whole.slice(0, MAX_NAME);
    const name = this.rows.size < MAX_LOGGERS || this.rows.has(keyOf(clipped)) ? clipped : OTHER_LOGGERS;
    const row = this.rows.get(keyOf(name)) ?? { name, way, counter: this.journal.newCounter() };
    // The capture that found a logger can ask its switch. One that has a record only knows that the logger is on now.
    row.way = { ...row.way, ...way, isOn: row.way.isOn ?? way.isOn };
    this.rows.set(keyOf(name), row);
    return row;
  }

  private arrived(name: string, { level }: LogRecord): void {
    const row = this.rowOf(name);
    if (!row.lowest || rank(level) < rank(row.lowest)) row.lowest = level;
    this.journal.count(row.counter);
    this.describe(row);
  }

  private describe(row: Row): void {
    if (this.rulesEpoch !== epoch()) this.describeAll();
    const [level, because] = explainLevel(row, this.setting);
    const { counter, name, way } = row;
    this.journal.note({ kind: "logger", counter, name, via: way.via, level, because, hasSwitch: !!way.isOn });
  }

  private describeAll(): void {
    this.rulesEpoch = epoch();
    const rules = getLevels();
    this.setting.rules = readRules(rules);
    for (const text of rules.split(",")) if (text) this.journal.note({ kind: "rule", text });
    for (const row of this.rows.values()) this.describe(row);
    if (isDeliveryUnsure()) this.leftAlone(UNSURE_DELIVERY_ADVICE);
  }
}

/** The observer for this thread, which keeps its journal in `folder`. */
export const observe = (folder: string): Observer => new Watcher(folder);
