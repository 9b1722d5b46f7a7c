// Builds every package: ESM and types with tsc, then CommonJS from that ESM.
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const packages = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));

// From nothing each time, so that a renamed source leaves no stale file to be published.
for (const folder of packages) rmSync(join(folder, "dist"), { recursive: true, force: true });
const tsc = join(root, "node_modules/typescript/bin/tsc");
if (spawnSync(process.execPath, [tsc, "-b", "--force", root], { stdio: ["ignore", 2, 2] }).status !== 0)
  process.exit(1);

for (const folder of packages) {
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const esm = join(folder, "dist/esm");
  const cjs = join(folder, "dist/cjs");
  buildSync({
    entryPoints: Object.values(exports).flatMap((entry) =>
      entry.import ? [join(esm, basename(entry.import.default))] : [],
    ),
    absWorkingDir: esm,
    outdir: cjs,
    bundle: true,
    packages: "external",
    format: "cjs",
    platform: "node",
    target: "node18",
    banner: { js: '"use strict";' },
  });
  cpSync(esm, cjs, { recursive: true, filter: (path) => !path.endsWith(".js") });
  writeFileSync(join(cjs, "package.json"), '{ "type": "commonjs" }\n');
  cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
}
