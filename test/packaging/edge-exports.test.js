// A name that an edge build lacks would fail at import, in a file that both runtimes load.
import { expect, test } from "vitest";
import { run } from "../support/process.js";

async function namesIn(name, ...flags) {
  const source = `console.log(JSON.stringify([await import("${name}"), require("${name}")].map((all) => Object.keys(all).sort())))`;
  const { stdout, stderr } = await run(process.execPath, [...flags, "-e", `(async () => { ${source} })()`]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test.each(["logseam", "@logseam/node"])("%s has the same exports at the edge as on Node", async (name) => {
  const onNode = await namesIn(name);
  expect(onNode[0]).toContain("withRequest");
  for (const condition of ["workerd", "edge-light"]) expect(await namesIn(name, "-C", condition)).toEqual(onNode);
});
