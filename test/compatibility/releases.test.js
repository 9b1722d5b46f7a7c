// The two promises, against each release: its programs keep working, and its stored data opens whole.
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { fileOutput } from "@logseam/node";
import { describe, expect, test } from "vitest";
import { NODE_TYPES, testExamples } from "../libraries/examples.js";
import { examplesOf, pagesOf } from "../support/manual.js";
import { compile, range, recordsOf, root, run, runScript, scratch } from "../support/process.js";
import { allOrSample, brief } from "../support/project.js";

const RELEASES = join(import.meta.dirname, "releases");
const read = (...path) => readFileSync(join(...path), "utf8");
const exportsOf = (report) =>
  [...report.matchAll(/^export (?:abstract )?(\w+|\{) (\w+)/gm)].map(([, kind, name]) => ({ kind, name }));

describe("the examples of each release's manual", () => {
  // Most examples stay the same from one release to the next, and need to run only once.
  const byCode = new Map();
  for (const commit of readdirSync(RELEASES))
    for (const file of readdirSync(join(RELEASES, commit, "examples")))
      byCode.set(read(RELEASES, commit, "examples", file), `${commit}-${basename(file, ".mts")}`);
  // Those that are still in the manual run with its tests.
  for (const { code } of examplesOf(root, pagesOf(root))) byCode.delete(code);
  const examples = [...byCode].map(([code, name]) => ({ name, code }));
  testExamples(
    examples,
    allOrSample(examples, (_example, index) => index % 4 === 0),
  );
});

describe.each(allOrSample(readdirSync(RELEASES), (commit) => commit === "c965dee"))("the release %s", (commit) => {
  const release = join(RELEASES, commit);
  const entries = readdirSync(join(release, "api")).flatMap((name) =>
    readdirSync(join(release, "api", name)).map((file) => ({
      specifier: `@logseam/${name}/${basename(file, ".api.md")}`.replace(/\/index$|^@logseam\/(?=logseam)/g, ""),
      old: read(release, "api", name, file),
      today: read(root, "packages", name, "api", file),
    })),
  );

  test.each(entries)("every export of $specifier is in today's API report", ({ old, today }) => {
    const names = (report) => exportsOf(report).map(({ name }) => name);
    expect(names(today)).toEqual(expect.arrayContaining(names(old)));
  });

  test("today's exports fit the types in its API reports, and what had one of its types has today's", async () => {
    const folder = scratch();
    symlinkSync(join(root, "test/node_modules"), join(folder, "node_modules"));
    const fileOf = (specifier) => specifier.replace(/\W/g, "_");
    const checks = entries.map(({ specifier, old }, index) => {
      // A class with private members fits only itself, so the rest of it is compared.
      const source = /```ts\n(.*)```/s.exec(old)[1].replace(/^ +(private|protected) .*\n/gm, "");
      const declared = source
        // So does a unique symbol.
        .replace(/^export const (\w+): unique symbol;/gm, `export const $1: typeof import("${specifier}").$1;`)
        .replace(/from '(@logseam[^']+)'/g, (_match, other) => `from "./${fileOf(other)}.mjs"`);
      writeFileSync(join(folder, `${fileOf(specifier)}.d.mts`), `${declared}\nexport {};`);
      const types = exportsOf(old).filter(
        ({ kind, name }) => /interface|type/.test(kind) && !old.includes(`${kind} ${name}<`),
      );
      return `import * as Old${index} from "./${fileOf(specifier)}.mjs"; import * as New${index} from "${specifier}";
        export const values${index}: typeof Old${index} = New${index};
        ${types.map(({ name }) => `(old: Old${index}.${name}): New${index}.${name} => old;`).join("\n")}`;
    });
    writeFileSync(join(folder, "checks.mts"), checks.join("\n"));
    expect(await compile(folder, "--noEmit", "--skipLibCheck", ...NODE_TYPES, "checks.mts")).toBe("");
  });

  const OLD = `const old = require(${JSON.stringify(join(release, "core.cjs"))});`;

  test.each([
    ["first", `${OLD} const today = require("logseam");`],
    ["second", `const today = require("logseam"); ${OLD}`],
  ])("its core, loaded %s, follows setup(), a request and debugOnError", async (_order, loading) => {
    const source = `import { createRequire } from "node:module";
      const require = createRequire(process.cwd() + "/"); ${loading}
      const log = old.getLogger("old");
      log.info("early");
      old.flushOnExit();
      today.setup({ requests: "log", debugOnError: true, levels: "old.quiet=silent" });
      const server = require("node:http").createServer((request, response) => old.runWithContext({ job: 1 }, () => {
        log.debug("held");
        log.named("quiet").error("ruled out");
        today.addContext({ user: 7 });
        log.error("failed");
        response.end();
        server.close(async () => log.info("flushed " + await old.flush()));
      })).listen(0, "127.0.0.1", () => fetch("http://127.0.0.1:" + server.address().port, { headers: { "x-request-id": "a", connection: "close" } }));`;
    const { code, stderr } = await run(process.execPath, ["--input-type=module"], { input: source });
    expect(code, stderr).toBe(0);
    expect(recordsOf(stderr)).toMatchObject([
      { logger: "old", msg: "early" },
      { msg: "held", requestId: "a", job: 1 },
      { msg: "failed", requestId: "a", job: 1, user: 7 },
      { logger: "http", requestId: "a", status: 200 },
      { msg: "flushed true" },
    ]);
  });

  test("today's loggers follow a factory and a rule that its core has set", async () => {
    const { stdout } = await runScript(`${OLD}
      const { consoleFactory, json } = require("@logseam/console");
      old.setLoggerFactory(consoleFactory({ layout: json(), output: process.stdout }));
      old.setLevel("new", "debug");
      old.runWithContext({ job: 1 }, () => getLogger("new").debug("hello"));
      await flush();`);
    expect(recordsOf(stdout).map((record) => [brief(record), record.job])).toEqual([["new debug hello", 1]]);
  });

  test("the same calls give the same lines, on every backend", async () => {
    const { stdout } = await run(process.execPath, [join(import.meta.dirname, "calls.js")]);
    expect(JSON.parse(stdout)).toEqual(JSON.parse(read(release, "lines.json")));
  });

  const ifRecorded = (part, cases) => (existsSync(join(release, part)) ? cases : []);

  test.each(ifRecorded("variables.json", ["variables.json"]))(
    "each of its variables does what it did",
    async (file) => {
      const { stdout } = await run(process.execPath, [join(import.meta.dirname, "variables.js")]);
      expect(JSON.parse(stdout)).toMatchObject(JSON.parse(read(release, file)));
    },
  );

  test.each(ifRecorded("platforms", ["gcp", "ecs", "datadog"]))(
    "the command reads its %s lines whole",
    async (format) => {
      const command = join(root, "packages/logseam/dist/esm/command.js");
      const saved = join(release, "platforms", `${format}.log`);
      const { stdout } = await run(process.execPath, [command, "--format", "json", saved]);
      expect(recordsOf(stdout)).toEqual(recordsOf(read(release, "platforms", `${format}.read.log`)));
    },
  );

  test.each([
    [undefined, range(10)],
    [3, [5, 6, 7, 8, 9]],
  ])("its log file is appended to, and with keep: %s its old files are counted and pruned", async (keep, kept) => {
    const folder = scratch();
    cpSync(join(release, "logs"), folder, { recursive: true });
    const output = fileOutput(join(folder, "app.log"), { rotate: { size: 40, keep, compress: true } });
    for (const n of [8, 9]) output.write(`{"n":${n},"msg":"new"}\n`);
    await output.close();

    const [current, ...rotated] = readdirSync(folder).sort();
    for (const name of rotated) expect(name).toMatch(/^app\.log\.\d{8}T\d{6}\.\d{3}Z\.gz$/);
    const texts = [...rotated.map((name) => gunzipSync(readFileSync(join(folder, name)))), read(folder, current)];
    expect(recordsOf(texts.join("")).map(({ n }) => n)).toEqual(kept);
  });
});
