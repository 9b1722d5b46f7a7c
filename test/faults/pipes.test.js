// Readers that leave, on every backend.
import { describe, expect } from "vitest";
import { BACKENDS, WIRINGS } from "./backends.js";
import { connect, pipe, writingTo } from "./peers.js";
import { eventually, trial } from "./trial.js";

async function startAndLeave(t, setUp) {
  const reader = pipe(t);
  reader.resume();
  const app = await t.start(setUp, { stdout: reader.fd });
  await app.run("burst(1)");
  await eventually(() => expect(reader.text()).toContain("#0 "));
  await reader.stop();
  return app;
}

describe.each(Object.entries(BACKENDS))("%s, when the reader leaves", (name, backend) => {
  // These leave the EPIPE of process.stdout to the program, as they do when they are called directly.
  const raises = /winston|bunyan|process.stdout/.test(name);

  for (const [wiring, wire] of Object.entries(WIRINGS)) {
    trial(`with ${wiring}, the program ends as it would have`, async (t) => {
      const app = await startAndLeave(t, wire(backend));
      const result = await app.run("await trickle(500); return flush()");
      app.child.stdin.end();
      const crashes = raises && !wiring.includes("crash handler");
      expect(await app.ended, app.stderr).toEqual({ code: crashes ? 1 : 0 });
      if (crashes) expect(app.stderr.match(/Error: write EPIPE/g)).toHaveLength(1);
      else expect([result, app.stderr]).toEqual([false, ""]);
    });
  }
});

for (const output of ["stdout as a stream", "stdioOutput"]) {
  trial(`${output}: a reader that leaves while records wait for it is no news`, async (t) => {
    const [app, reader] = await connect(t, output, () => {});
    await app.run("burst(1)");
    const flushed = app.run("burst(2000); return flush({ timeout: 30_000 })");
    await reader.stop();
    expect(await flushed).toBe(false);
    await app.end("SIGTERM", 100);
    expect(app.stderr).toBe("");
  });

  trial(`${output}: a crash after the reader has left is shown on stderr`, async (t) => {
    const [app] = await connect(t, output, (reader) => reader.stop());
    await app.end("an uncaught error");
    expect(app.stderr).toContain("Error: boom");
  });
}

trial("setup() goes on when the reader of stderr leaves", async (t) => {
  const reader = pipe(t);
  const app = await t.start("setup();", { stderr: reader.fd });
  await reader.stop();
  expect(await app.run('await trickle(500); console.log("captured"); return flush()')).toBe(false);
  await app.end();
});

trial("the console as an output does not loop with a crash handler, after 2>&1 | head", async (t) => {
  const reader = pipe(t);
  const handler = 'process.on("uncaughtException", (error) => log.fatal("uncaught exception", error));';
  const app = await t.start(writingTo("console") + handler, { stdout: reader.fd, stderr: reader.fd });
  await reader.stop();
  await app.run("await trickle(500)");
  await app.end();
});

trial("flush() is false after the reader has left, also if something has wrapped process.stdout.write", async (t) => {
  const wrap = "process.stdout.write = process.stdout.write.bind(process.stdout);";
  const app = await startAndLeave(t, wrap + writingTo("process.stdout"));
  expect(await app.run("await trickle(200); return flush()")).toBe(false);
  await app.end();
  expect(app.stderr).toBe("");
});
