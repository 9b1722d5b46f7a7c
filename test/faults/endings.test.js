// Each healthy output against each way for the program to end.
import { describe, expect } from "vitest";
import { linesOf } from "../support/process.js";
import { allOrSample } from "../support/project.js";
import { connect, OUTPUTS } from "./peers.js";
import { ENDINGS, eventually, trial } from "./trial.js";

const TESTED = allOrSample(Object.keys(OUTPUTS), (name) => ["stdioOutput", "a file", "TCP"].includes(name));

describe.each(TESTED)("%s", (output) => {
  // More datagrams than this could overflow the receiver, which the sender is not told.
  const count = output === "UDP" ? 30 : 2000;

  for (const how of Object.keys(ENDINGS)) {
    trial(`${how} after a burst`, async (t) => {
      const [app, peer] = await connect(t, output, undefined, { exitTimeout: 60_000 });
      expect(await app.run("burst(1); return flush({ timeout: 30_000 })")).toBe(true);
      await app.end(how, count);
      const text = await peer.all();
      // Only the event loop can send the rest of a record to a socket.
      const isCutOff = how === "process.exit()" && /TCP|Unix|stream/.test(output);
      t.audit(app, text, { stumps: isCutOff ? 1 : 0 });
      if (!isCutOff) expect(app.counted).toBe(0);
    });
  }

  trial("SIGKILL loses nothing that was flushed", async (t) => {
    const [app, peer] = await connect(t, output);
    expect(await app.run(`burst(${count}); return flush({ timeout: 30_000 })`)).toBe(true);
    app.child.kill("SIGKILL");
    await app.ended;
    expect(t.audit(app, await peer.all())).toHaveLength(count);
  });

  if (output === "UDP") return;
  trial("SIGKILL in a flow of records leaves no gap", async (t) => {
    const [app, peer] = await connect(t, output);
    await app.run("await flush({ timeout: 30_000 }); trickle(20_000)");
    await eventually(() => expect(app.logged).toBeGreaterThan(1000));
    app.child.kill("SIGKILL");
    await app.ended;
    const text = await peer.all();
    const isSynchronous = /file|stdioOutput/.test(output);
    const { logged } = app;
    // The program tells of a burst when that is over, so more may have arrived than it has told of.
    app.logged = Math.max(logged, linesOf(text).length);
    const numbers = t.audit(app, text, { stumps: 1, unknown: isSynchronous ? 1 : app.logged });
    expect(numbers.filter((n, index) => n !== index)).toEqual([]);
  });
});
