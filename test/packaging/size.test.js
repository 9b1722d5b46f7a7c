import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle, bundleSize, MAX_BUNDLE_SIZE } from "../support/bundle.js";
import { recordsOf, run } from "../support/process.js";

test(`getLogger takes at most ${MAX_BUNDLE_SIZE} bytes, minified and gzipped`, () => {
  expect(bundleSize()).toBeLessThanOrEqual(MAX_BUNDLE_SIZE);
});

test("the light resolveLogger takes at most 3400 bytes, and brings nothing but the core", () => {
  const source = 'export { resolveLogger } from "@logseam/inject/light";';
  expect(gzipSync(bundle(source, { minify: true })).length).toBeLessThanOrEqual(3400);
  const packages = [...bundle(source).matchAll(/^\/\/ \S*packages\/([\w-]+)/gm)].map(([, name]) => name);
  expect(new Set(packages)).toEqual(new Set(["core", "inject-light"]));
});

test.each([
  [2400, 'export { getLogger } from "logseam";'],
  [5000, 'import { factoryFor, setLoggerFactory } from "logseam"; setLoggerFactory(factoryFor(console));'],
  [16_000, 'import { consoleFactory, setLoggerFactory } from "logseam"; setLoggerFactory(consoleFactory());'],
])("a page pays at most %i bytes for %s", (limit, source) => {
  expect(gzipSync(bundle(source, { minify: true })).length).toBeLessThanOrEqual(limit);
});

const PORTABLE =
  "core runtime encode output console compose capture bridge inject inject-light testing pino winston bunyan otel node".split(
    " ",
  );

test.each(PORTABLE)("@logseam/%s bundles for a browser, with no polyfill and no other library", (name) => {
  const sources = bundle(`export * from "@logseam/${name}";`).match(/^\/\/ \S+\.js$/gm);
  expect(sources.filter((source) => !source.includes("packages/"))).toEqual([]);
});

test("@logseam/bridge/node does not, which shows that the check above can fail", () => {
  expect(() => bundle('export * from "@logseam/bridge/node";')).toThrow('Could not resolve "node:');
});

test.each(["pino", "pino9"])("in a minified bundle with %s, an error keeps its cause", async (name) => {
  const source = `
    import { createLogger } from "@logseam/core";
    import { pinoFactory } from "@logseam/pino";
    import pino from "${name}";
    createLogger(pinoFactory(pino())).error("m", Object.freeze(new Error("outer", { cause: new Error("inner") })));`;
  const input = bundle(source, { platform: "node", format: "cjs", minify: true });
  const { stdout } = await run(process.execPath, [], { input });
  expect(recordsOf(stdout)).toMatchObject([{ err: { message: "outer", cause: { message: "inner" } } }]);
});
