import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root, run, scratch } from "../support/process.js";

export const PACKAGES = readdirSync(join(root, "packages"));
export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
export const tool = (name) => join(root, "scripts/node_modules/.bin", name);

/** Runs a command that must succeed, and returns its stdout. */
export async function must(cwd, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, { cwd });
  expect(code, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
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
