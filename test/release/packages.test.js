import { expect, test } from "vitest";
import { root } from "../support/process.js";
import { must, PACKAGES, pack, tool } from "./support.js";

test.each(PACKAGES)("%s packs what it should, and passes publint and attw", async (name) => {
  const [{ path, files }] = await pack(name);
  const isBuilt = (file) => /^dist\/(esm|cjs|edge|workerd)\/([\w/-]+\.(js|d\.ts)|package\.json)$/.test(file);
  const others = files.filter((file) => !isBuilt(file) && file !== "CHANGELOG.md");
  const stubs = name === "core" ? ["internal/package.json", "protocol/package.json"] : [];
  expect(others.sort()).toEqual(["LICENSE", "README.md", "package.json", ...stubs].sort());
  await must(root, tool("publint"), "run", path, "--strict");
  await must(root, tool("attw"), path, "--no-definitely-typed");
});

test("the public surface is the one in the API reports, and has no any", { timeout: 300_000 }, async () => {
  await must(root, process.execPath, "scripts/api.js");
});

test("the API reference is what the doc comments give", { timeout: 300_000 }, async () => {
  await must(root, process.execPath, "scripts/reference.js");
});
