// Log servers that are away, come late, or restart.
import { describe, expect, vi } from "vitest";
import { linesOf } from "../support/process.js";
import { connect } from "./peers.js";
import { ENDINGS, eventually, trial } from "./trial.js";

vi.setConfig({ maxConcurrency: 10 });

const away = (peer) => {
  peer.resume();
  return peer.stop();
};
const arrived = (peer, count) => eventually(() => expect(linesOf(peer.text())).toHaveLength(count));

describe.concurrent.each(["TCP", "a Unix socket"])("%s", (output) => {
  for (const how of Object.keys(ENDINGS)) {
    trial(`with no server, ${how} counts every record`, async (t) => {
      const [app] = await connect(t, output, away);
      await app.end(how, 500);
      t.audit(app, "");
      if (how === "an uncaught error") expect(app.stderr).toContain("Error: boom");
    });
  }

  trial("a late server is reported once while it is away, and once when it comes", async (t) => {
    const [app, peer] = await connect(t, output, away);
    await app.run("burst(500)");
    await app.says(/cannot deliver \(connect E/);
    await peer.start();
    await arrived(peer, 500);
    await app.end();
    t.audit(app, await peer.all());
    expect(linesOf(app.stderr)).toEqual([
      expect.stringContaining("cannot deliver"),
      expect.stringMatching(/had an outage .* dropped 0 records/),
    ]);
  });

  trial("flush() waits for a late server, also when nothing else keeps the program alive", async (t) => {
    const [app, peer] = await connect(t, output, away);
    const flushed = app.run("burst(500); return flush({ timeout: 60_000 })");
    app.child.stdin.end();
    await app.says(/cannot deliver/);
    await peer.start();
    expect([await flushed, await app.ended]).toEqual([true, { code: 0 }]);
    expect(t.audit(app, await peer.all())).toHaveLength(500);
  });

  trial("a flood while the server is away is dropped and counted", async (t) => {
    const [app, peer] = await connect(t, output, away);
    await app.run("await trickle(200_000)");
    await app.says(/cannot deliver .* dropped [1-9]/);
    await peer.start();
    expect(await app.run("return flush({ timeout: 60_000 })")).toBe(false);
    await app.end("a natural end", 10);
    t.audit(app, await peer.all());
  });

  trial("a server that restarts loses nothing, and each of its outages is printed while it lasts", async (t) => {
    const [app, peer] = await connect(t, output);
    for (const round of [1, 2, 3]) {
      await app.run("burst(100)");
      await arrived(peer, 200 * round - 100);
      await peer.stop();
      await eventually(() => expect(app.stderr.match(/cannot deliver/g)).toHaveLength(round));
      await app.run("burst(100)");
      await peer.start();
      await arrived(peer, 200 * round);
    }
    await app.end();
    t.audit(app, await peer.all());
    expect(app.stderr.match(/had an outage/g)).toHaveLength(3);
  });

  trial("a server that dies with records unread loses only those, and none comes twice", async (t) => {
    const [app, peer] = await connect(t, output, () => {});
    await app.run("burst(1); await flush({ timeout: 30_000 }); burst(15_000)");
    await eventually(() => expect(peer.connections).toHaveLength(1));
    await peer.stop();
    await peer.start();
    peer.resume();
    await app.run("await flush({ timeout: 60_000 })");
    await app.end("a natural end", 10);
    const numbers = t.audit(app, await peer.all(), { unknown: 15_000 });
    expect(numbers.at(-1) - numbers[0]).toBe(numbers.length - 1);
    expect(app.stderr).toContain("had an outage");
  });
});

describe.concurrent("UDP", () => {
  for (const how of ["a natural end", "an uncaught error", "SIGTERM"]) {
    trial(`with no server, ${how} says that the port is closed`, async (t) => {
      const [app] = await connect(t, "UDP", away);
      await app.end(how, 100);
      expect(app.stderr).toContain("ECONNREFUSED");
      if (how === "an uncaught error") expect(app.stderr).toContain("Error: boom");
      t.audit(app, "", { unknown: 100 });
    });
  }

  trial("a crash is printed even if its record is the first datagram", async (t) => {
    const [app] = await connect(t, "UDP", away);
    await app.end("an uncaught error");
    expect(app.stderr).toContain("Error: boom");
  });

  trial("a closed port is reported while the program runs, and so is its opening", async (t) => {
    const [app, peer] = await connect(t, "UDP", away);
    await app.run("burst(1)");
    await app.says(/cannot deliver .*ECONNREFUSED/);
    await peer.start();
    await app.run("burst(20)");
    await app.says(/had an outage/);
    await app.end();
    expect(t.audit(app, await peer.all(), { unknown: 1 })).toHaveLength(20);
  });

  trial("a flood in one tick stays under the heap cap, and what does not fit is counted", async (t) => {
    const [app] = await connect(t, "UDP");
    await app.end("a natural end", 200_000);
    expect(app.counted).toBeGreaterThan(0);
  });
});
