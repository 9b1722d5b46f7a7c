// Times contenders against each other. They take turns of a few milliseconds, so a slow moment of the machine falls on all.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { mapValues, median } from "./task.js";

/** In nanoseconds, and what the task returned. */
interface Reply {
  clock: number;
  cpu: number;
  figure: number;
}

/** A contender's process. Its stdout is a real file. */
export class Runner {
  names: string[] = [];
  private readonly folder = mkdtempSync(join(tmpdir(), "logseam-bench-"));
  private readonly child: ChildProcess;
  private readonly failure: Promise<never>;

  private constructor(args: string[]) {
    const stdout = openSync(join(this.folder, "stdout"), "a");
    const worker = fileURLToPath(new URL("worker.js", import.meta.url));
    this.child = fork(worker, args, {
      execArgv: ["--expose-gc"],
      cwd: this.folder,
      stdio: ["ignore", stdout, 2, "ipc"],
    });
    closeSync(stdout);
    this.failure = once(this.child, "exit").then(() => Promise.reject(new Error(`${args.join(" ")} has failed`)));
    this.failure.catch(() => {});
  }

  static async start(...args: string[]): Promise<Runner> {
    const runner = new Runner(args);
    runner.names = await runner.reply();
    return runner;
  }

  run(task: string, count = 1): Promise<Reply> {
    this.child.send([task, count]);
    return this.reply();
  }

  /** Runs the task "check", which throws if lines are missing, and ends the process. */
  async stop(): Promise<void> {
    await this.run("check");
    this.child.disconnect();
    await this.failure.catch(() => {});
    rmSync(this.folder, { recursive: true });
  }

  private async reply<Message>(): Promise<Message> {
    return (await Promise.race([once(this.child, "message"), this.failure]))[0];
  }
}

/** Does `count` of something, and returns the nanoseconds that it took. */
export type Turn = (count: number) => Promise<number>;

/** The nanoseconds for one call, and the ratio to the first contender. */
export interface Result {
  time: number;
  ratio: number;
}
/** By case, and then by contender. */
export type Results = Record<string, Record<string, Result>>;

export interface Pace {
  /** How long a turn should take, in milliseconds. */
  length: number;
  turns: number;
  warmUp: number;
}

/** One case. A ratio is the median over the turns, each against the first contender's turn beside it. */
export async function takeTurns(
  contenders: Record<string, Turn>,
  { length, turns, warmUp }: Pace,
): Promise<Record<string, Result>> {
  const lanes = mapValues(contenders, (turn) => ({ turn, count: 1, times: [] as number[] }));
  const order = Object.values(lanes);
  for (const lane of order) {
    for (let round = 0; round < warmUp; round++) {
      const time = await lane.turn(lane.count);
      lane.count = Math.ceil(lane.count * Math.min(10, (length * 1e6) / time));
    }
  }
  const [first] = order;
  for (let round = 0; round < turns; round++) {
    for (const lane of order.reverse()) lane.times.push((await lane.turn(lane.count)) / lane.count);
  }
  return mapValues(lanes, ({ times }) => ({
    time: median(times),
    ratio: median(times.map((time, index) => time / (first?.times[index] ?? 0))),
  }));
}

/** The median of each figure over several rounds. Each has fresh processes, since the engine does not optimise two alike. */
export async function overRounds(rounds: number, round: () => Promise<Results>): Promise<Results> {
  const all: Results[] = [];
  while (all.length < rounds) all.push(await round());
  return mapValues(all[0] ?? {}, (byContender, name) =>
    mapValues(byContender, (_result, contender) => {
      const middle = (key: keyof Result): number => median(all.map((each) => each[name]?.[contender]?.[key] ?? 0));
      return { time: middle("time"), ratio: middle("ratio") };
    }),
  );
}

/** Starts a process for each contender, given by its worker's arguments, for as long as `body` runs. */
export async function withRunners<Value>(
  contenders: Record<string, string[]>,
  body: (runners: Record<string, Runner>) => Promise<Value>,
): Promise<Value> {
  const runners: Record<string, Runner> = {};
  for (const [name, args] of Object.entries(contenders)) runners[name] = await Runner.start(...args);
  const value = await body(runners);
  for (const runner of Object.values(runners)) await runner.stop();
  return value;
}

const PACES = {
  clock: { length: 6, turns: 15, warmUp: 25 },
  // CPU time includes the compiler's threads, so the warm-up has to last until those have finished.
  cpu: { length: 20, turns: 25, warmUp: 80 },
} satisfies Record<string, Pace>;

/** Races the contenders at each of the first one's tasks. `cpu` counts all of a process's threads, and not its waiting. */
export function race(contenders: Record<string, string[]>, by: "clock" | "cpu" = "clock"): Promise<Results> {
  return withRunners(contenders, async (runners) => {
    const results: Results = {};
    for (const name of Object.values(runners)[0]?.names.filter((each) => each !== "check") ?? []) {
      const turnOf =
        (runner: Runner): Turn =>
        async (count) => {
          const reply = await runner.run(name, count);
          return reply.figure === undefined ? reply[by] : reply.figure * count;
        };
      const isFigure = name.endsWith("bytes");
      const pace = isFigure ? { length: 0, turns: 1, warmUp: 0 } : PACES[by];
      results[name] = await takeTurns(mapValues(runners, turnOf), pace);
    }
    return results;
  });
}
