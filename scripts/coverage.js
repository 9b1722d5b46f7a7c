// Says which lines of the source the tests never run: `npm run coverage`, or `npm run coverage -- pino` for some of them.
// Most tests start a Node of their own, so the counts come from V8 in every process, and c8 adds them up.

import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { PACKAGES } from "./packages.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @type {(args: string[], env?: object) => unknown} */
const node = (args, env) => spawnSync(process.execPath, args, { stdio: "inherit", env: { ...process.env, ...env } });

const counts = mkdtempSync(join(tmpdir(), "logseam-coverage-"));
node(["scripts/build.js", "--source-maps"]);
node(["node_modules/vitest/vitest.mjs", "run", "--reporter=dot", ...process.argv.slice(2)], {
  NODE_V8_COVERAGE: counts,
});

for (const name of PACKAGES) {
  const dist = join("packages", name, "dist");
  for (const path of readdirSync(dist, { recursive: true, encoding: "utf8" }))
    if (path.endsWith(".js.map"))
      appendFileSync(join(dist, path.slice(0, -".map".length)), `\n//# sourceMappingURL=${basename(path)}\n`);
}
const only = ["--include", "packages/*/dist/**", "--include", "packages/*/src/**", "--exclude", "**/{edge,workerd}/**"];
const report = ["report", "--temp-directory", counts, "--merge-async", "--reporter=text", "--skip-full", ...only];
node(["scripts/node_modules/c8/bin/c8.js", ...report]);

rmSync(counts, { recursive: true });
node(["scripts/build.js"]);
