import { once } from "node:events";
import { readdirSync } from "node:fs";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { fileOutput } from "logseam";
import { expect, vi } from "vitest";
import { linesOf, range, recordsOf } from "../support/process.js";
import { file } from "./peers.js";
import { numberIn } from "./records.js";
import { trial } from "./trial.js";

vi.setConfig({ maxConcurrency: 2 });

const APP = fileURLToPath(new URL("cluster-app.js", import.meta.url));

for (const step of [
  undefined,
  "suspended",
  "before it moves the file",
  "after it moves the file",
  "before it names an archive",
  "after it names an archive",
]) {
  const fate = step === "suspended" ? step : `killed ${step}`;
  trial(`four workers on one file lose and double nothing${step ? `, with one ${fate}` : ""}`, async (t) => {
    const log = file(t);
    const primary = t.spawn(process.execPath, ["--max-old-space-size=64", APP, log.path, 4000, step ?? []].flat());
    const [stdout, stderr] = await Promise.all([text(primary.stdout), text(primary.stderr), once(primary, "exit")]);
    const workers = [1, 2, 3, 4].map((id) => Object.assign(...recordsOf(stdout).filter((news) => news.id === id)));
    const survivor = { code: 0, logged: 4000, isFlushed: true };
    expect([stderr, ...workers]).toMatchObject([
      "",
      step === "suspended" ? { ...survivor, isSuspended: true } : step ? { signal: "SIGKILL" } : survivor,
      survivor,
      survivor,
      survivor,
    ]);

    // A restart finishes what the kill interrupted.
    await fileOutput(log.path, { rotate: { size: 100_000, compress: true } }).close();
    expect(readdirSync(log.folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
    expect(readdirSync(log.folder).filter((name) => name.endsWith(".gz")).length).toBeGreaterThan(10);

    const lines = linesOf(log.text());
    for (const { id, logged } of workers) {
      const numbers = lines.filter((line) => JSON.parse(line).id === id).map(numberIn);
      expect(numbers.sort((a, b) => a - b)).toEqual(range(logged));
    }
    const logged = workers.reduce((sum, worker) => sum + worker.logged, 0);
    t.meta.records = { logged, delivered: lines.length, counted: 0, unknown: 0 };
  });
}
