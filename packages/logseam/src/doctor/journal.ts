// A journal is what one thread of the program leaves for the doctor, in two files. Both are written as things happen,
// so that they are right however the thread ends. `ID.facts` has a line of JSON for each fact, and a later line about
// the same subject replaces an earlier one. `ID.counts` has an 8-byte double for each counter, overwritten in place.

import { createReadStream, openSync, readdirSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { threadId } from "node:worker_threads";
import { ifAllowed } from "@logseam/runtime";
import type { Chosen } from "@logseam/runtime/internal";

export interface SetupFact extends Chosen {
  kind: "setup";
  pid: number;
  threadId: number;
  /**
   * The program's main file. `isBundled` says whether Logseam itself is in a bundle that was made without the plugin.
   */
  entry: string | undefined;
  isBundled: boolean;
}

export interface LoggerFact {
  kind: "logger";
  counter: number;
  name: string;
  via: string;
  level: string;
  because: string;
  /**
   * Whether the library has its own on/off switch, as `debug` does. Only a rule that names such a logger affects it.
   */
  hasSwitch: boolean;
}

/**
 * The source that a parent thread records for the lines that it relays from a worker. If the worker has a journal of
 * its own, the report uses that instead, since it names the real source.
 */
export const RELAYED = "a worker thread";

export interface EscapeFact {
  kind: "escape";
  counter: number;
  source: string;
  stream: string;
  /** Whether the line was printed through the console, and not written directly to the stream. */
  isConsole: boolean;
}

/** A level rule, a piece of advice, or the name of a package that has called the application's own logger. */
export interface TextFact {
  kind: "rule" | "advice" | "caller";
  text: string;
}

export type Fact = SetupFact | LoggerFact | EscapeFact | TextFact;

export class JournalWriter {
  private readonly facts: number;
  private readonly counts: number;
  private readonly totals: number[] = [];
  private readonly double = Buffer.alloc(8);
  /** The line that was last written for each subject. */
  private readonly written = new Map<string, string>();

  constructor(folder: string) {
    // The time comes first, so that the file names sort in the order in which the threads started.
    const path = join(folder, `${Date.now()}-${process.pid}-${threadId}`);
    this.counts = openSync(`${path}.counts`, "w");
    this.facts = openSync(`${path}.facts`, "a");
  }

  newCounter(): number {
    return this.totals.push(0) - 1;
  }

  count(counter: number, amount = 1): void {
    this.totals[counter] = (this.totals[counter] ?? 0) + amount;
    this.double.writeDoubleLE(this.totals[counter]);
    ifAllowed(() => writeSync(this.counts, this.double, 0, 8, 8 * counter));
  }

  /** Writes a fact, unless it is the same as the last one written about its subject. */
  note(fact: Fact): void {
    const [subject, line] = [subjectOf(fact), `${JSON.stringify(fact)}\n`];
    if (this.written.get(subject) === line) return;
    this.written.set(subject, line);
    ifAllowed(() => writeSync(this.facts, line));
  }
}

const subjectOf = (fact: Fact): string =>
  `${fact.kind} ${"counter" in fact ? fact.counter : "text" in fact ? fact.text : ""}`;

export interface Journal {
  facts: Fact[];
  countOf(fact: LoggerFact | EscapeFact): number;
}

async function readJournal(path: string): Promise<Journal> {
  const facts = new Map<string, Fact>();
  for await (const line of createInterface({ input: createReadStream(`${path}.facts`) })) {
    // The thread may have been killed in the middle of its last line.
    const fact = ifAllowed(() => JSON.parse(line) as Fact);
    if (fact) facts.set(subjectOf(fact), fact);
  }
  const counts = readFileSync(`${path}.counts`);
  return {
    facts: [...facts.values()],
    countOf: ({ counter }) => (8 * counter + 8 <= counts.length ? counts.readDoubleLE(8 * counter) : 0),
  };
}

/** Reads the journals of all threads, in the order in which the threads started. */
export async function readJournals(folder: string): Promise<Journal[]> {
  const journals: Journal[] = [];
  for (const name of readdirSync(folder).sort())
    if (name.endsWith(".facts")) journals.push(await readJournal(join(folder, name.slice(0, -".facts".length))));
  return journals;
}
