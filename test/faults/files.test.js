// Files that are moved or deleted, and disks that fill up.
import { execFileSync } from "node:child_process";
import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { linesOf } from "../support/process.js";
import { connect, pipe, writingTo } from "./peers.js";
import { numberIn } from "./records.js";
import { eventually, trial } from "./trial.js";

const read = (path) => readFileSync(path, "utf8");
const spilled = (app) => linesOf(app.stderr).filter((line) => line.startsWith("{"));
const messages = (app) => linesOf(app.stderr).filter((line) => !line.startsWith("{"));

const logUntil = (app, isDone) =>
  eventually(async () => {
    await app.run("burst(1)");
    expect(isDone()).toBe(true);
  });

describe.concurrent.each(["a file", "a rotating file"])("%s", (output) => {
  for (const creates of [false, true]) {
    trial(`logrotate moves it${creates ? " and makes a new one" : ""}, with no reopen()`, async (t) => {
      const [app, { path }] = await connect(t, output);
      const moved = join(t.folder(), "app.log.1");
      await app.run("burst(20)");
      renameSync(path, moved);
      if (creates) writeFileSync(path, "", { flag: "a" });
      await logUntil(app, () => existsSync(path) && read(path) !== "");
      expect(await app.run("return flush()")).toBe(true);
      await app.end();
      t.audit(app, read(moved) + read(path));
      expect(app.stderr).toBe("");
    });
  }

  trial("logrotate copies and truncates it", async (t) => {
    const [app, { path }] = await connect(t, output);
    await app.run("burst(20)");
    const copy = read(path);
    truncateSync(path);
    await app.end("a natural end", 20);
    t.audit(app, copy + read(path));
  });

  for (const how of ["a natural end", "process.exit()", "SIGTERM"]) {
    trial(`its folder is deleted just before ${how}, and what went into the deleted file is counted`, async (t) => {
      const [app, { path, folder }] = await connect(t, output);
      const deleted = openSync(path, "r");
      t.after(() => closeSync(deleted));
      await app.run(
        `await flush(); require("node:fs").rmSync(${JSON.stringify(folder)}, { recursive: true }); burst(20)`,
      );
      await app.end(how);
      const [lost, kept] = [read(deleted), existsSync(path) ? read(path) : ""];
      t.audit(app, kept);
      expect(app.counted).toBe(linesOf(lost).length);
    });
  }

  trial("its folder is deleted while the program is idle, and the next record makes it anew", async (t) => {
    const [app, { path, folder }] = await connect(t, output);
    await app.run("burst(20); await flush()");
    const before = read(path);
    rmSync(folder, { recursive: true });
    await app.run("await new Promise((resolve) => setTimeout(resolve, 150))");
    expect(await app.run("burst(20); return flush()")).toBe(true);
    await app.end();
    t.audit(app, before + read(path));
  });

  trial(
    "the disk fills in mid-record, twice: records go to stderr until there is room, and each time is told",
    async (t) => {
      const [app, file] = await connect(t, output, undefined, { maxFileSize: 20_000 });
      for (const round of [1, 2]) {
        await app.run("burst(100)");
        await eventually(() => expect(app.stderr.match(/so records go to stderr: EFBIG/g)).toHaveLength(round));
        const full = file.text();
        execFileSync("prlimit", ["--pid", String(app.child.pid), `--fsize=${20_000 + round * 15_000}:`]);
        await logUntil(app, () => file.text() !== full);
      }
      await app.end();
      const lines = [...linesOf(file.text()), ...spilled(app)].sort(
        (a, b) => (numberIn(a) ?? -1) - (numberIn(b) ?? -1),
      );
      t.audit(app, lines.join("\n"), { stumps: 3 });
      expect(app.stderr).toMatch(/fileOutput writes to .*app.log again/);
    },
  );
});

trial("a file on a disk that stays full gives one message, and every record goes to stderr", async (t) => {
  const app = await t.start(writingTo('fileOutput("/dev/full")'));
  await app.end("SIGTERM", 2000);
  t.audit(app, spilled(app).join("\n"));
  expect(messages(app)).toEqual([expect.stringContaining("so records go to stderr: ENOSPC")]);
});

for (const output of ["process.stdout", 'stdioOutput("stdout")']) {
  trial(`${output}, redirected to a full disk, counts every record`, async (t) => {
    const stdout = openSync("/dev/full", "w");
    t.after(() => closeSync(stdout));
    const app = await t.start(writingTo(output), { stdout });
    expect(await app.run("await trickle(1000); return flush()")).toBe(false);
    await app.end("process.exit()", 1000);
    t.audit(app, "");
    expect(app.stderr).toContain("ENOSPC");
  });

  trial(`${output}, redirected to a disk that fills in mid-record, starts a new line once there is room`, async (t) => {
    const path = join(t.folder(), "out.log");
    const stdout = openSync(path, "a");
    t.after(() => closeSync(stdout));
    const app = await t.start(writingTo(output), { stdout, maxFileSize: 20_000 });
    await app.run("burst(200)");
    execFileSync("prlimit", ["--pid", String(app.child.pid), "--fsize=1000000:"]);
    await app.end("a natural end", 20);
    t.audit(app, read(path), { stumps: 1 });
  });
}

trial("a path that is a named pipe holds nothing up when its reader leaves", async (t) => {
  const reader = pipe(t);
  reader.resume();
  const app = await t.start(writingTo(`fileOutput(${JSON.stringify(reader.path)})`));
  await app.run("burst(1000)");
  await eventually(() => expect(linesOf(reader.text()).filter((line) => line.endsWith("}"))).toHaveLength(1000));
  await reader.stop();
  await app.run("burst(10); await new Promise((resolve) => setTimeout(resolve, 1100))");
  await app.end("a natural end", 10);
  t.audit(app, reader.text() + spilled(app).join("\n"));
});
