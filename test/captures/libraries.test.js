// Each real logging library, as a dependency uses it for itself.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { linesOf, recordsOf, run } from "../support/process.js";
import { allOrSample, copyPackage, NODES, PRELOAD, project } from "../support/project.js";
import { dependency, LIBRARIES } from "./libraries.js";

/** The quick tests take the latest version of each library, in its usual set-up. */
const TESTED = allOrSample(Object.entries(LIBRARIES), ([name]) => !/^(pino [89]|pino[,'-]|bunyan 2|obug2)/.test(name));
const FILES = { require: "index.cjs", import: "index.mjs" };
const stylesOf = (library) =>
  library.isEsmOnly ? ["import"] : allOrSample(["require", "import"], (style) => style === "require");

/** A project whose dependency `dep` uses the library at the top of node_modules. With `hasCopy`, `other` uses its own. */
function projectWith(library, style, main, hasCopy = false) {
  const { name, alias = name, also = [] } = library;
  const isBuiltIn = name.startsWith("node:");
  const files = { "main.mjs": main };
  for (const dep of ["dep", "other"]) {
    files[`node_modules/${dep}/package.json`] = JSON.stringify({ name: dep, main: FILES[style] });
    files[`node_modules/${dep}/${FILES[style]}`] = dependency(library, style);
  }
  const cwd = project(files, isBuiltIn ? [] : [[name, alias], ...also]);
  if (hasCopy && !isBuiltIn) copyPackage(alias, name, join(cwd, "node_modules/other/node_modules"));
  return cwd;
}

/** What a library printed, without what differs between two runs. */
const steady = ({ stdout, stderr }) =>
  `${stdout}|${stderr}`
    .replace(/\n\s+at .*|\\n +at [^"]*/g, "")
    .replace(/\d+(;\d+)*/g, "0")
    .replace(/0[\w]{20,}/g, "");

describe.each(NODES)("on Node %i", (major, node) => {
  describe.each(TESTED)("%s", (_name, library) => {
    const { env } = library;
    // Before Node 22 no hook sees an ES module, and only `all` takes what such a library prints.
    const isOutOfReach = (style) => style === "import" && library.needsEsmHook && major < 22;

    test.each(stylesOf(library))(
      "by %s, and from a nested copy, it gives records named for the package",
      async (style) => {
        const main = 'import * as dep from "dep"; import * as other from "other"; dep.say(); other.say();';
        const cwd = projectWith(library, style, main, true);
        const LOG_CAPTURE = isOutOfReach(style) ? "all" : "loggers";
        const { code, stdout, stderr } = await run(node, [...PRELOAD, "main.mjs"], {
          cwd,
          env: { ...env, LOG_CAPTURE },
        });
        expect([code, stdout], stderr).toEqual([0, ""]);
        const records = recordsOf(stderr);
        if (isOutOfReach(style))
          expect(records.map(({ msg }) => msg)).toEqual([0, 1].map(() => expect.stringContaining("disk 9 is slow")));
        else if (style === "import" && library.name === "consola" && major < 22) {
          // There it is only met as it prints, so its fields are in the text.
          const read = (dep) => ({
            logger: `${dep}.store`,
            level: "warn",
            msg: expect.stringMatching(/^disk 9 is slow/),
          });
          expect(records).toMatchObject([read("dep"), read("other")]);
        } else expect(records).toMatchObject([...library.records("dep"), ...library.records("other")]);
      },
    );
  });
});

const COMMONEST = allOrSample(TESTED, ([name]) => /^(pino 10|winston, as JSON|loglevel|roarr)$/.test(name));

describe.each(COMMONEST)("%s", (_name, library) => {
  const [node, style] = library.isEsmOnly ? [NODES.at(-1)[1], "import"] : [process.execPath, "require"];
  const isReachable = !library.isEsmOnly || NODES.at(-1)[0] >= 22;
  const go = (main, env, flags = []) =>
    run(node, [...flags, "main.mjs"], { cwd: projectWith(library, style, main), env: { ...library.env, ...env } });

  test("after the undo it prints as it does without Logseam", async () => {
    const [plain, undone] = await Promise.all([
      go('const dep = await import("dep"); dep.say();'),
      go(
        'import { setup } from "logseam"; const stop = setup(); const dep = await import("dep"); await stop(); dep.say();',
      ),
    ]);
    expect([undone.code, steady(undone)]).toEqual([0, steady(plain)]);
  });

  test.runIf(!library.isFixedWhenMade && !library.isSlow && !library.isEsmOnly)(
    "a logger made before setup() is captured too",
    async () => {
      const { stdout, stderr } = await go(
        'import * as dep from "dep"; import { setup } from "logseam"; setup(); dep.say();',
      );
      expect(stdout).toBe("");
      expect(recordsOf(stderr)).toMatchObject(library.records("dep"));
    },
  );

  test.runIf(isReachable)("a rule quiets it", async () => {
    const env = { LOG_LEVEL: "dep=error,my=error" };
    expect(await go('import * as dep from "dep"; dep.say();', env, PRELOAD)).toMatchObject({
      code: 0,
      stdout: "",
      stderr: "",
    });
  });

  test.runIf(library.lowers)("a rule that names it turns its debug records on", async () => {
    const { stdout, stderr } = await go(
      'import * as dep from "dep"; dep.say();',
      { LOG_LEVEL: "dep=debug,my=debug" },
      PRELOAD,
    );
    expect(stdout).toBe("");
    expect(recordsOf(stderr)).toMatchObject([...library.records("dep"), { level: "debug", msg: "detail" }]);
  });

  test.runIf(!library.needsNoFile && !library.also && !library.isEsmOnly)(
    "a version that is not known is left alone",
    async () => {
      const cwd = projectWith(library, style, 'import * as other from "other"; other.say();', true);
      const path = join(cwd, "node_modules/other/node_modules", library.name, "package.json");
      writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), version: "99.0.0" }));
      const meta = join(path, "../lib/meta.js");
      if (library.name === "pino") writeFileSync(meta, 'module.exports = { version: "99.0.0" };');
      const options = { cwd, env: { ...library.env, LOG_CAPTURE: "loggers" } };
      const [plain, preloaded] = await Promise.all(
        [[], PRELOAD].map((flags) => run(node, [...flags, "main.mjs"], options)),
      );
      expect(linesOf(plain.stdout + plain.stderr).length).toBeGreaterThan(0);
      expect([preloaded.code, steady(preloaded)]).toEqual([0, steady(plain)]);
    },
  );
});

test.each(["pino 10", "pino 9", "proc-log", "roarr", "LogTape", "util.debuglog"])(
  "%s is captured in a bundle",
  async (name) => {
    const library = LIBRARIES[name];
    const cwd = projectWith(library, "require", 'import * as dep from "dep"; dep.say(); dep.say();');
    const options = { bundle: true, platform: "node", minify: true, logLevel: "silent" };
    buildSync({ ...options, entryPoints: [join(cwd, "main.mjs")], outfile: join(cwd, "bundle.cjs") });
    const { stdout, stderr } = await run(process.execPath, [...PRELOAD, "bundle.cjs"], { cwd, env: library.env });
    expect(stdout).toBe("");
    const [{ err: _err, ...record }] = library.records("app");
    expect(recordsOf(stderr)).toMatchObject([record, record]);
  },
);
