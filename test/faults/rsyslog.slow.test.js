// A real rsyslog, at its default limits.
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { linesOf } from "../support/process.js";
import { OUTPUTS } from "./peers.js";
import { eventually, trial } from "./trial.js";

const RSYSLOGD = [...process.env.PATH.split(":"), "/usr/sbin"]
  .map((folder) => join(folder, "rsyslogd"))
  .find(existsSync);

/** An rsyslog that is not running yet, and the program, logging to its address. */
async function prepare(t, output, layoutOptions = {}) {
  const placeholder = await OUTPUTS[output](t);
  await placeholder.stop();
  const { host, port, path } = placeholder.address;
  const [config, received, ready] = ["rsyslog.conf", "received.log", "ready.sock"].map(
    (
      (folder) => (name) =>
        join(folder, name)
    )(t.folder()),
  );
  const type = output === "UDP" ? "imudp" : "imptcp";
  writeFileSync(
    config,
    `module(load="imudp") module(load="imptcp")
    input(type="${type}" ${path ? `path="${path}" unlink="on"` : `address="${host}" port="${port}"`})
    input(type="imptcp" path="${ready}")
    template(name="parts" type="string" string="%hostname% %msg%\\n")
    if $programname != "rsyslogd" then action(type="omfile" file="${received}" template="parts")`,
  );
  let daemon;
  const lines = () => linesOf(existsSync(received) ? readFileSync(received, "utf8") : "");
  const rsyslog = {
    async start() {
      rmSync(ready, { force: true });
      daemon = t.spawn(RSYSLOGD, ["-n", "-f", config, "-i", "NONE"], { stdio: "ignore" });
      await eventually(() => expect(existsSync(ready)).toBe(true));
    },
    stop: () => daemon.kill() && once(daemon, "exit"),
    has: (count) => eventually(() => expect(lines().length).toBe(count)),
    lines,
    /** What has arrived, as `audit` reads it. */
    text: () =>
      lines()
        .map((line) => JSON.stringify({ msg: line.replace("web1 app: ", "") }))
        .join("\n"),
  };
  const layout = `syslog(${JSON.stringify({ hostname: "web1", ...layoutOptions })})`;
  const start = () =>
    t.start(`setLoggerFactory(consoleFactory({ layout: ${layout}, output: ${placeholder.output()} }));`);
  return [rsyslog, start];
}

describe.concurrent.each(["TCP", "UDP", "a Unix socket"])("rsyslog over %s", (output) => {
  for (const maxBytes of [undefined, 1000]) {
    trial(`a long record stays one, cut on a character and marked; maxBytes: ${maxBytes}`, async (t) => {
      const [rsyslog, start] = await prepare(t, output, { maxBytes });
      await rsyslog.start();
      const app = await start();
      await app.run(`
        const forged = " <0>1 2026-01-01T00:00:00Z other app 1 - - forged".repeat(200);
        for (const shift of ["", "a", "ab", "abc"]) log.info(shift + "😀".repeat(2100), { forged });
        log.info("last");`);
      await app.end();
      await eventually(() => expect(rsyslog.lines().at(-1)).toBe("web1 app: last"));
      const cut = rsyslog.lines().slice(0, -1);
      expect(cut).toEqual(new Array(4).fill(expect.stringMatching(/^web1 app: a?b?c?(😀)+\[Truncated\]$/u)));
      for (const line of cut) expect(Buffer.byteLength(line)).toBeLessThan(maxBytes ?? 8096);
    });
  }

  if (output === "UDP") return;
  trial("it starts late and is restarted, and gets every record", async (t) => {
    const [rsyslog, start] = await prepare(t, output);
    const app = await start();
    for (const round of [1, 2]) {
      await eventually(() => expect(app.stderr.match(/cannot deliver/g)).toHaveLength(round));
      await app.run("burst(1000)");
      await rsyslog.start();
      expect(await app.run("burst(1000); return flush({ timeout: 60_000 })")).toBe(true);
      await rsyslog.has(2000 * round);
      await rsyslog.stop();
    }
    await app.end();
    // Its worker threads may reorder what they receive.
    const number = (line) => Number(/#(\d+)/.exec(line)[1]);
    t.audit(
      app,
      linesOf(rsyslog.text())
        .sort((a, b) => number(a) - number(b))
        .join("\n"),
    );
  });
});
