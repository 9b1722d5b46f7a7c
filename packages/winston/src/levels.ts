// winston numbers its levels downwards: 0 is the most severe, and a transport accepts every level up to its own number.
import type { Level } from "@logseam/core";
import { LEVELS, rank } from "@logseam/core/protocol";
import { type LevelNames, mapLevels } from "@logseam/runtime";
import { type Logger, pipesOf, type Transport, transportsOf } from "./internals.js";

const NO_LEVEL = -1;

// Local aliases: the engine looks up an import at each call, which would cost a sixth of a disabled call's time.
const rankOf = rank;
const currentPipes = pipesOf;

/**
 * Tells which levels a winston logger accepts. winston has no event for a level change, so each call reads them anew.
 */
export class Levels {
  names: LevelNames;
  private readonly logger: Logger;
  private readonly chosen: Partial<LevelNames> | undefined;
  private table: Logger["levels"];
  private numbers: number[];
  /**
   * A cache for a logger with a single transport: the transport, its level when it was last inspected, and a bit set of
   * the Logseam ranks that it accepted then.
   */
  private lone: object = {};
  private loneLevel = "";
  private ranks = 0;

  constructor(logger: Logger, chosen: Partial<LevelNames> | undefined) {
    this.logger = logger;
    this.chosen = chosen;
    this.table = logger.levels;
    [this.names, this.numbers] = this.map();
  }

  /** Whether some transport takes this level now. */
  isEnabled(level: Level): boolean {
    const pipes = currentPipes(this.logger) as Transport;
    // Caching the answer for a single transport halves the cost, and keeps this method small enough to be inlined.
    if (pipes === this.lone && (pipes.level ?? this.logger.level) === this.loneLevel) {
      if ((this.ranks & (1 << rankOf(level))) === 0) return false;
      if (this.table === this.logger.levels) return !pipes.silent && !this.logger.silent;
    }
    return this.decide(level, pipes);
  }

  /**
   * Returns the level that transports should filter a record by, when a level rule has enabled the record. Below the
   * logger's level, the result is the logger's own level, so that the record reaches the transports which accept that.
   * If a transport reserved for warnings or errors would then get the record too, a more verbose level is tried.
   * Returns undefined if no level is suitable.
   */
  route(level: Level): string | undefined {
    const number = this.numberOf(level);
    const own = this.table[this.logger.level] ?? NO_LEVEL;
    const limit = this.limit();
    if (number <= own || limit < own || own === NO_LEVEL) return number <= limit ? this.names[level] : undefined;

    const strict = transportsOf(this.logger)
      .map((transport) => (transport.level ? this.limitOf(transport) : NO_LEVEL))
      .filter((other) => other < number && other <= this.numberOf("warn"));
    const route = [own, Math.min(limit, number)].find((candidate) => strict.every((other) => other < candidate));
    return Object.keys(this.table).find((name) => this.table[name] === route);
  }

  private decide(level: Level, pipes: Transport | null): boolean {
    const isEnabled = this.numberOf(level) <= this.limit();
    if (pipes && !Array.isArray(pipes)) {
      this.lone = pipes;
      this.loneLevel = pipes.level || this.logger.level;
      const limit = this.table[this.loneLevel] ?? NO_LEVEL;
      this.ranks = this.numbers.reduce((ranks, number, index) => (number <= limit ? ranks | (1 << index) : ranks), 0);
    }
    return isEnabled;
  }

  private map(): [LevelNames, number[]] {
    const known = Object.keys(this.logger.levels);
    // Many custom level sets end at info. With such a set, debug is off unless a rule turns it on.
    const lacksDebug = known.includes("info") && !known.includes("debug") && !known.includes("verbose");
    const names = mapLevels("winstonFactory", lacksDebug ? [...known, "debug"] : known, this.chosen);
    return [names, LEVELS.map((level) => this.logger.levels[names[level]] ?? Number.MAX_SAFE_INTEGER)];
  }

  private numberOf(level: Level): number {
    // configure() can replace the levels.
    if (this.table !== this.logger.levels) {
      [this.names, this.numbers] = this.map();
      this.table = this.logger.levels;
    }
    return this.numbers[rank(level)] as number;
  }

  /** Returns the highest level number, and so the most verbose level, that any transport accepts. */
  private limit(): number {
    if (this.logger.silent) return NO_LEVEL;
    const pipes = pipesOf(this.logger);
    if (!Array.isArray(pipes)) return this.limitOf(pipes);
    let limit = NO_LEVEL;
    for (const transport of pipes) limit = Math.max(limit, this.limitOf(transport));
    return limit;
  }

  private limitOf(transport: Transport | null): number {
    return transport?.silent ? NO_LEVEL : (this.table[transport?.level || this.logger.level] ?? NO_LEVEL);
  }
}
