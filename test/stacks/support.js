import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll } from "vitest";
import { PACKAGES } from "../../scripts/packages.js";
import { root } from "../support/process.js";
import { link } from "../support/project.js";

export const here = import.meta.dirname;
export const installed = (path) => join(here, "node_modules", path);

/**
 * A user's project, made of the recipe and the fixtures of this name, and removed when the file's tests end. Logseam is
 * copied into it, since bundlers and Jest treat a link as the project's own source. It lies below this folder, where
 * the frameworks are found.
 */
export function project(name) {
  mkdirSync(join(here, "dist"), { recursive: true });
  const folder = mkdtempSync(join(here, "dist", `${name}-`));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  for (const source of [join(here, "recipes", name), join(here, "fixtures", name)]) {
    if (existsSync(source)) cpSync(source, folder, { recursive: true });
  }
  for (const each of PACKAGES) {
    const target = join(folder, "node_modules", each === "logseam" ? each : `@logseam/${each}`);
    for (const part of ["package.json", "dist", ...(each === "core" ? ["internal", "protocol"] : [])]) {
      cpSync(join(root, "packages", each, part), join(target, part), { recursive: true });
    }
  }
  link(join(root, "packages/unplugin/node_modules/unplugin"), join(folder, "node_modules/unplugin"));
  return folder;
}

/** Resolves once a child from `start` has printed a match, and rejects if it ends first. */
export function printed(child, pattern) {
  return new Promise((resolve, reject) => {
    let seen = "";
    const look = (more) => {
      seen += more;
      if (pattern.test(seen)) resolve();
    };
    child.stdout.on("data", look);
    child.stderr.on("data", look);
    child.ended.then(() => reject(new Error(`It ended before it printed ${pattern}:\n${seen}`)));
  });
}

/** Headers that must never reach a log. */
export const SECRET_HEADERS = { cookie: "session=hunter2", authorization: "Bearer hunter2" };
