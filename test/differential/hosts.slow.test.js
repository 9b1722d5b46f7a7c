// On each host, a program ends, writes and logs under the flag as it does on that host without us.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUNDLES, HOSTS } from "../stacks/hosts.js";
import { PRELOAD } from "../support/project.js";
import { loggedIn, projectOf } from "./compare.js";
import { PROGRAMS } from "./programs.js";

const NAMES = [
  "process.exit()",
  "an uncaught error",
  "getters, traps, toJSON and inspect methods",
  "a later wrapper of the console",
];

async function behaviourOn(host, program, flags) {
  const { cwd } = projectOf(program);
  const { code, stdout, stderr } = await host({ cwd, flags });
  const notes = join(cwd, "notes.txt");
  return { code, logged: loggedIn(`${stdout}\n${stderr}`), notes: existsSync(notes) && readFileSync(notes, "utf8") };
}

describe.each(Object.entries(HOSTS))("on %s", (hostName, host) => {
  // pm2's cluster mode writes its files later, so with or without us, a line races with a process.exit() that follows it.
  const names = NAMES.filter((name) => name !== "process.exit()" || hostName !== "pm2's cluster mode");

  test.each(names)("%s", async (name) => {
    const [plain, flagged] = await Promise.all([[], PRELOAD].map((flags) => behaviourOn(host, PROGRAMS[name], flags)));
    expect(flagged).toEqual(plain);
  });
});

describe.each(Object.entries(BUNDLES))("bundled by %s with the register entry", (_name, host) => {
  test.each(NAMES.slice(0, 2))("%s", async (name) => {
    const program = PROGRAMS[name];
    const registered = { ...program, source: `require("logseam/register"); ${program.source}` };
    expect(await behaviourOn(host, registered)).toEqual(await behaviourOn(host, program));
  });
});
