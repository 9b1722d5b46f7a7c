// Other libraries' own outputs on a full disk. Their errors are the program's to handle, but must not loop or hang it.
import { closeSync, openSync } from "node:fs";
import { describe, expect } from "vitest";
import { BACKENDS, WIRINGS } from "./backends.js";
import { trial } from "./trial.js";

describe.concurrent.each(Object.entries(BACKENDS))("%s, with stdout on a full disk", (name, backend) => {
  for (const [wiring, wire] of Object.entries(WIRINGS)) {
    trial(`with ${wiring}, the program ends, and the cause is on stderr`, async (t) => {
      const stdout = openSync("/dev/full", "w");
      t.after(() => closeSync(stdout));
      const app = await t.start(wire(backend), { stdout });
      const result = await app.run("await trickle(500); return flush({ timeout: 1000 })");
      app.child.stdin.end();
      const crashes = name !== "the built-in backend" && !wiring.includes("crash handler");
      expect(await app.ended, app.stderr).toEqual({ code: crashes ? 1 : 0 });
      expect(app.stderr).toContain("ENOSPC");
      expect(app.stderr.split("\n").length).toBeLessThan(50);
      if (!crashes) expect(result).toBe(false);
    });
  }
});
