import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/process.js";
import { freshRepository, manifestOf, must, PACKAGES, pack, tool } from "./support.js";

test.each(PACKAGES)("@logseam/%s packs what it should, and passes publint and attw", async (name) => {
  const [{ path, files }] = await pack(name);
  const isBuilt = (file) => /^dist\/(esm|cjs)\/([a-z\d/-]+\.(js|d\.ts)|package\.json)$/.test(file);
  const others = files.filter((file) => !isBuilt(file) && file !== "CHANGELOG.md");
  expect(others.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
  await must(root, tool("publint"), "run", path, "--strict");
  await must(root, tool("attw"), path, "--no-definitely-typed");
});

test("the public surface is the one in the API reports, and has no any", { timeout: 300_000 }, async () => {
  await must(root, process.execPath, "scripts/api.js");
});

test("Changesets gives every package one new version, and moves their ranges with it", async () => {
  const folder = await freshRepository();
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
  await must(folder, tool("changeset"), "version");
  const manifests = PACKAGES.map((name) => manifestOf(join(folder, "packages", name)));
  const [{ version }] = manifests;
  expect(version).not.toBe("0.0.0");
  for (const manifest of manifests) {
    expect(manifest.version).toBe(version);
    for (const range of Object.values(manifest.dependencies ?? {})) expect(range).toBe(`^${version}`);
  }
  expect(manifestOf(folder).dependencies).toEqual(manifestOf(root).dependencies);
});
