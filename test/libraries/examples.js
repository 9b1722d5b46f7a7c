import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { compile, root, run, scratch } from "../support/process.js";
import { here, serveHttp, serveTcp } from "./support.js";

export const NODE_TYPES = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];

/** Tests that each example of a manual compiles, and that each of `toRun` prints what its comments say. */
export function testExamples(examples, toRun = examples) {
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "logseam-"));
    symlinkSync(join(here, "node_modules"), join(folder, "node_modules"));
    for (const { name, code } of examples) writeFileSync(join(folder, `${name}.mts`), code);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("compile", async () => {
    expect(examples.length).toBeGreaterThan(20);
    const files = examples.map(({ name }) => `${name}.mts`);
    expect(await compile(folder, "--skipLibCheck", ...NODE_TYPES, ...files)).toBe("");
  });

  test.each(toRun)("$name runs, and prints what it says", async ({ name, code }) => {
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: await serveHttp((_request, response) => response.end("{}")),
      SYSLOG_PORT: await serveTcp((socket) => socket.resume()),
    };
    const result = await run(process.execPath, [join(folder, `${name}.mjs`)], { cwd: scratch(), env });
    const output = result.stdout + result.stderr;
    expect(result.code, output).toBe(0);
    expect(output).not.toContain("logseam:");
    for (const [, printed] of code.matchAll(/\/\/ prints: (.*)/g)) expect(output).toContain(printed);
    for (const [, omitted] of code.matchAll(/\/\/ omits: (.*)/g)) expect(output).not.toContain(omitted);
  });
}
