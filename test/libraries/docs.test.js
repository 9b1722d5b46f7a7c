// The manual's examples compile and run, its look-up table is what the tests use, and its links lead somewhere.
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile, root, run, scratch } from "../support/process.js";
import { here, serveHttp, serveTcp } from "./support.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const list = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...list("docs").filter((path) => path.endsWith(".md")),
  ...list("packages").map((folder) => `${folder}/README.md`),
];

const NODE_TYPES = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];

describe("the examples", () => {
  const examples = PAGES.filter((page) => page !== "docs/recipes.md").flatMap((page) =>
    [...read(page).matchAll(/^```(?:ts|js)\n(.*?)^```/gms)].map(([, code], index) => ({
      name: `${page.replace(/\W/g, "-")}-${index + 1}`,
      code,
    })),
  );
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "logseam-"));
    symlinkSync(join(here, "node_modules"), join(folder, "node_modules"));
    for (const { name, code } of examples) writeFileSync(join(folder, `${name}.mts`), code);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("compile", async () => {
    expect(examples.length).toBeGreaterThan(PAGES.length);
    const files = examples.map(({ name }) => `${name}.mts`);
    expect(await compile(folder, "--skipLibCheck", ...NODE_TYPES, ...files)).toBe("");
  });

  test.each(examples)("$name runs, and prints what it says", async ({ name, code }) => {
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: await serveHttp((_request, response) => response.end("{}")),
      SYSLOG_PORT: await serveTcp((socket) => socket.resume()),
    };
    const result = await run(process.execPath, [join(folder, `${name}.mjs`)], { cwd: scratch(), env });
    const output = result.stdout + result.stderr;
    expect(result.code, output).toBe(0);
    expect(output).not.toContain("logseam:");
    for (const [, printed] of code.matchAll(/\/\/ prints: (.*)/g)) expect(output).toContain(printed);
  });
});

describe("the look-up table", () => {
  const table = read("docs/dependencies.md").split("## The line to write")[1].split("##")[0];
  const lines = [...table.matchAll(/^\| (.*?) \| `(.*?)` \|/gm)].map(([, library, line]) => [library, line]);
  const sources = (kind) =>
    list("test/libraries")
      .filter((path) => path.endsWith(kind))
      .map(read)
      .join();

  test("has a line in each row", () => {
    expect(lines).toHaveLength(table.match(/^\|/gm).length - 2);
  });

  test.each(lines)("%s: the line is run by a test, and type-checked", (_library, line) => {
    expect(sources(".test.js").includes(line)).toBe(true);
    expect(sources("types.ts").includes(line)).toBe(true);
  });
});

test.each(PAGES.filter((page) => read(page).includes("](")))("the links of %s lead somewhere", (page) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replaceAll(" ", "-"));
  const broken = [...read(page).matchAll(/\]\(([^)#\s]*)#?([\w-]*)\)/g)].filter(([, path, anchor]) => {
    const target = read(path ? join(dirname(page), path) : page);
    return anchor && !anchorsOf(target).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
