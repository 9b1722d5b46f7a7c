// Runs the tests whose path has one of the given words, and again after each change: `npm run watch -- pino`.
// Vitest's own watch mode would not see a change of the source, since the tests run the built packages.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/**
 * A folder and those below it. A recursive watch would also follow every node_modules.
 * @type {(folder: string) => string[]}
 */
const foldersIn = (folder) => [
  folder,
  ...readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !["node_modules", "dist", "nodes"].includes(entry.name))
    .flatMap(({ name }) => foldersIn(`${folder}/${name}`)),
];

let hasChanged = true;
for (const folder of ["packages", "test"].flatMap(foldersIn))
  watch(folder, (_event, name) => (hasChanged ||= /\.[cm]?[jt]s$/.test(name ?? "")));

for (;;) {
  if (hasChanged) {
    hasChanged = false;
    await once(spawn("npm", ["test", "--silent", "--", ...process.argv.slice(2)], { stdio: "inherit" }), "exit");
    console.log("Waiting for a change.");
  }
  await sleep(200);
}
