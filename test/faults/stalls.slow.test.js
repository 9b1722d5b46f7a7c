// Readers and peers that stay connected, but take nothing.
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, vi } from "vitest";
import { BACKENDS, WIRINGS } from "./backends.js";
import { connect, pipe, server, writingTo } from "./peers.js";
import { countedIn, ENDINGS, eventually, trial } from "./trial.js";

vi.setConfig({ maxConcurrency: 12 });

const stalled = () => {};
/** Enough records to fill an output's buffer, and the system's. */
const OVERFLOW = 40_000;
/** More than fit under the heap cap. */
const FLOOD = 200_000;

describe.concurrent.each(["stdout as a stream", "stdioOutput", "TCP", "a Unix socket"])("%s, stalled", (output) => {
  for (const how of Object.keys(ENDINGS)) {
    trial(`${how} is not held up for good, and counts what is left`, async (t) => {
      const [app, peer] = await connect(t, output, stalled);
      await app.run("burst(1); await flush({ timeout: 30_000 })");
      await app.end(how, output === "TCP" ? 20_000 : 2000);
      t.audit(app, await peer.all(), { stumps: peer.connections?.length ?? 1 });
      expect(app.counted).toBeGreaterThan(0);
      if (how === "an uncaught error") expect(app.stderr).toContain("Error: boom");
    });
  }

  trial("a flood is dropped and counted while the program runs, and records flow again after it", async (t) => {
    const [app, peer] = await connect(t, output, stalled);
    await app.run(`await trickle(${FLOOD})`);
    await app.says(/cannot deliver .* dropped [1-9]/);
    peer.resume();
    expect(await app.run("return flush({ timeout: 60_000 })")).toBe(false);
    expect(await app.run("burst(10); return flush({ timeout: 60_000 })")).toBe(true);
    await app.says(/had an outage/);
    await app.end();
    expect(t.audit(app, await peer.all()).at(-1)).toBe(FLOOD + 9);
  });

  trial("by a SIGKILL, the drops have been counted, and only what waited is unknown", async (t) => {
    const [app, peer] = await connect(t, output, stalled);
    await app.run(`await trickle(${OVERFLOW})`);
    await app.says(/dropped [1-9]/);
    app.child.kill("SIGKILL");
    await app.ended;
    t.audit(app, await peer.all(), { stumps: 1, unknown: OVERFLOW - 1 });
  });
});

for (const output of ["TCP", "a Unix socket"]) {
  trial(`${output}: a program that only waits on stdin stays connected through a stall of 9 s`, async (t) => {
    const [app, peer] = await connect(t, output, stalled);
    await app.run("burst(15_000)");
    await sleep(9000);
    peer.resume();
    await app.run("await flush({ timeout: 60_000 })");
    expect(peer.connections).toHaveLength(1);
    await app.end();
    t.audit(app, await peer.all());
  });

  trial(`${output}: a stall is reported before the buffer is full`, async (t) => {
    const [app, peer] = await connect(t, output, stalled);
    await app.run(`burst(${output === "TCP" ? 12_000 : 2000})`);
    await app.says(/cannot deliver \(no progress/);
    peer.resume();
    await app.says(/had an outage .* dropped 0 records/);
    await app.end();
    t.audit(app, await peer.all());
  });
}

trial("a stalled stderr is told what it missed, on a line of its own, once it is read again", async (t) => {
  const reader = pipe(t);
  const app = await t.start("setup();", { stderr: reader.fd });
  await app.run("burst(2000)");
  reader.resume();
  await eventually(() => expect(reader.text()).toContain("had an outage"));
  await app.end("a natural end", 10);
  const text = await reader.all();
  t.audit(app, text, { counted: countedIn(text) });
});

describe.concurrent.each(["process.stdout", 'stdioOutput("stdout")'])("%s with 2>&1", (output) => {
  trial("the message about a stall tears no record", async (t) => {
    const reader = pipe(t);
    const app = await t.start(writingTo(output), { stdout: reader.fd, stderr: reader.fd });
    await app.run(`await trickle(${OVERFLOW}); await new Promise((resolve) => setTimeout(resolve, 2000))`);
    reader.resume();
    await app.run("await flush({ timeout: 60_000 })");
    await app.end();
    const text = await reader.all();
    t.audit(app, text, { counted: countedIn(text) });
  });

  trial("the message about a stall does not keep the program from ending", async (t) => {
    const reader = pipe(t);
    const app = await t.start(writingTo(output), { stdout: reader.fd, stderr: reader.fd });
    await app.run("burst(2000); await new Promise((resolve) => setTimeout(resolve, 2500))");
    await app.end();
  });
});

for (const [name, backend] of Object.entries({
  "a pino transport": 'require("pino")({ transport: { target: "pino/file" } })',
  "pino-pretty": 'require("pino")(require("pino-pretty")())',
})) {
  trial(`${name} waits for a stalled stdout at exit, but SIGTERM still ends the program, with a word`, async (t) => {
    const app = await t.start(`setup({ backend: ${backend} });`, { stdout: pipe(t).fd });
    await app.end("SIGTERM", 2000);
    expect(app.stderr).toContain("records may be lost");
  });
}

trial("the console as an output counts what a stalled stdout has not taken", async (t) => {
  const reader = pipe(t);
  const app = await t.start(writingTo("console"), { stdout: reader.fd });
  await app.end("SIGTERM", 2000);
  t.audit(app, await reader.all(), { stumps: 1 });
});

describe.concurrent.each(Object.entries(BACKENDS).slice(0, -1))("%s on a stalled stdout", (name, backend) => {
  for (const [wiring, how] of [
    ["flushOnExit()", "SIGTERM"],
    ["setup()", "an uncaught error"],
    ["a crash handler that logs", "process.exit()"],
  ]) {
    trial(`with ${wiring}, ${how} ends the program, and counts what is left`, async (t) => {
      const reader = pipe(t);
      const app = await t.start(WIRINGS[wiring](backend), { stdout: reader.fd });
      // pino hands a first record to a thread, and cannot know at an exit what became of it.
      await app.run(name === "pino" ? "burst(500); await flush({ timeout: 500 })" : "");
      await app.end(how, 2000);
      t.audit(app, await reader.all(), { stumps: 1 });
    });
  }

  // pino's own destination has a limit of its own, `maxLength`, which is off by default.
  if (name === "pino") return;
  trial("a flood is dropped and counted", async (t) => {
    const reader = pipe(t);
    const app = await t.start(WIRINGS["setup()"](backend), { stdout: reader.fd, heap: 256 });
    await app.run(`
      for (let n = 0; n < 4000; n++) {
        log.info("x".repeat(100_000) + n);
        if (n % 50 === 0) await new Promise(setImmediate);
      }`);
    await app.says(/cannot deliver .* dropped [1-9]/);
    await app.run("process.exit()");
    const delivered = (await reader.all()).split("\n").length - 1;
    expect([await app.ended, delivered + app.counted]).toEqual([{ code: 0 }, 4000]);
  });
});

trial("a path that is a named pipe is given up when its reader stalls, and the rest goes to stderr", async (t) => {
  const reader = pipe(t);
  const app = await t.start(writingTo(`fileOutput(${JSON.stringify(reader.path)})`));
  await app.end("a natural end", 2000);
  t.audit(app, `${await reader.all()}\n${app.stderr}`, { stumps: 1 });
  expect(app.stderr).toContain("its reader has stalled");
});

trial(
  "flush() keeps a stalled connection for as long as it waits, though the program has nothing else to do",
  async (t) => {
    const peer = await server(t, "unix");
    const app = await t.start(writingTo(peer.output({ timeout: 100 })));
    const flushed = app.run("burst(2000); return flush({ timeout: 60_000 })");
    app.child.stdin.end();
    await app.says(/no progress/);
    peer.resume();
    expect([await flushed, await app.ended, peer.connections.length]).toEqual([true, { code: 0 }, 1]);
    t.audit(app, await peer.all());
  },
);

trial("a stalled reader is waited for once, however many records an exit listener logs", async (t) => {
  const reader = pipe(t);
  const app = await t.start(writingTo('stdioOutput("stdout")'), { stdout: reader.fd });
  await app.run('process.on("exit", () => burst(50));');
  await app.end("process.exit()", 2000);
  t.audit(app, await reader.all(), { stumps: 1 });
});
