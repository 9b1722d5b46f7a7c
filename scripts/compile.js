// `compile.js examples` or `compile.js bench` turns that folder's TypeScript into JavaScript in its dist/, since Node 20 runs no other.
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { buildSync } from "esbuild";

const folder = resolve(process.argv[2] ?? ".");
const dist = join(folder, "dist");
const sources = readdirSync(folder).filter((file) => file.endsWith(".ts"));
const options = /** @type {const} */ ({ format: "esm", target: "node18", logLevel: "warning" });

rmSync(dist, { recursive: true, force: true });
buildSync({ ...options, entryPoints: sources.map((file) => join(folder, file)), outdir: dist });

// Records are named for the package that made them, so the example's dependencies become packages.
for (const file of readdirSync(folder).includes("dependencies") ? readdirSync(join(folder, "dependencies")) : []) {
  const name = basename(file, ".ts");
  const target = join(dist, "node_modules", name);
  buildSync({ ...options, entryPoints: [join(folder, "dependencies", file)], outfile: join(target, "index.js") });
  writeFileSync(join(target, "package.json"), JSON.stringify({ name, type: "module", exports: "./index.js" }));
}
