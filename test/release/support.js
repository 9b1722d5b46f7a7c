import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { program } from "../programs/support.js";
import { recordsOf, root, run, scratch } from "../support/process.js";
import { brief, link } from "../support/project.js";

export { PACKAGES } from "../../scripts/packages.js";

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
export const tool = (name) => join(root, "scripts/node_modules/.bin", name);

/** What a child needs to trust the registry. */
export const CERTIFICATES = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };

/** Makes a function that runs a command which must succeed, and returns its stdout. */
export const mustWith =
  (env) =>
  async (cwd, command, ...args) => {
    const { code, stdout, stderr } = await run(command, args, { cwd, env: { ...CERTIFICATES, ...env } });
    expect(code, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  };
export const must = mustWith({ npm_config_update_notifier: "false" });

/** The command with which each package manager adds a package. */
export const MANAGERS = {
  npm: ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"],
  pnpm: [program("pnpm/bin/pnpm.cjs"), "add"],
  yarn: [program("yarn/bin/yarn.js"), "add", "--non-interactive"],
};
export const add = (manager, folder, ...specs) => must(folder, ...MANAGERS[manager], ...specs);

/** A PATH with pnpm on it, for the tools that call it by name. */
export function pathWithPnpm() {
  const bin = scratch();
  link(MANAGERS.pnpm[0], join(bin, "pnpm"));
  return `${bin}:${process.env.PATH}`;
}

export function emptyProject() {
  const folder = scratch();
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  writeFileSync(join(folder, ".yarnrc"), "disable-self-update-check true\n");
  return folder;
}

/** Checks that the installed `logseam` works by both flags, and by `require` and `import`. */
export async function expectPreload(cwd) {
  const main =
    'require("logseam").getLogger("a").info("required"); import("logseam").then((all) => all.getLogger("b").info("imported"));';
  for (const flag of ["--import", "--require"]) {
    const { stderr } = await run(process.execPath, [flag, "logseam/register", "-e", main], { cwd });
    expect(recordsOf(stderr).map(brief)).toEqual(["a info required", "b info imported"]);
  }
}

/** Checks that the package manager has linked the command, and that it runs. */
export async function expectCommand(cwd) {
  const command = join(cwd, "node_modules/.bin/logseam");
  const { stdout } = await run(command, ["--format", "systemd"], { cwd, input: '{"level":40,"msg":"read"}' });
  expect(stdout).toBe("<4>read\n");
}

/** Packs these packages into a new folder. Each result has the tarball's `path` and its `files`. */
export async function pack(...names) {
  const folder = scratch();
  const sources = names.map((name) => join(root, "packages", name));
  const tarballs = JSON.parse(await must(folder, "npm", "pack", "--json", ...sources));
  return tarballs.map(({ filename, files }) => ({
    path: join(folder, filename),
    files: files.map(({ path }) => path),
  }));
}

/** A new repository with the working tree as its one commit, so that uncommitted work is tested too. */
export async function freshRepository() {
  const folder = scratch();
  const files = await must(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  await must(folder, "git", "init", "--initial-branch=main");
  await must(folder, "git", "add", "--all");
  await must(folder, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-m", "Test");
  return folder;
}
