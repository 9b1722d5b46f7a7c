// DEBUG shows a library's records: with no set-up at all, and under setup().
import { createRequire } from "node:module";
import { getLogger } from "@logseam/core";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { linesOf, recordsOf, runScript } from "../support/process.js";

const debug = createRequire(new URL("../libraries/", import.meta.url))("debug");

describe("with no set-up", () => {
  const LIBRARY = `
    const log = getLogger("mylib");
    log.trace("100%s");
    log.named("pool").debug("opened", { size: 2 });
    log.error("failed", new Error("disk"));
    getLogger("other").error("not asked for");`;

  test("the records of the loggers that it names are printed to stderr, at every level", async () => {
    const { stdout, stderr } = await runScript(LIBRARY, { env: { DEBUG: "mylib*" } });
    expect(stdout).toBe("");
    expect(stderr).toMatch(
      /^\S+Z mylib trace 100%s\n\S+Z mylib.pool debug opened \{ size: 2 \}\n\S+Z mylib error failed .*Error: disk/s,
    );
    expect(stderr).not.toContain("not asked for");
  });

  test.each([undefined, "", "express:*"])("nothing is printed when it is %j", async (DEBUG) => {
    expect(await runScript(LIBRARY, { env: { DEBUG } })).toMatchObject({ code: 0, stdout: "", stderr: "" });
  });

  test.each([
    ["mylib:*", ["mylib.pool"]],
    ["mylib*,-mylib:pool", ["mylib", "mylib"]],
  ])("DEBUG=%s takes a colon for the dot that named() puts in", async (DEBUG, names) => {
    const { stderr } = await runScript(LIBRARY, { env: { DEBUG } });
    expect(stderr.match(/(?<=Z )mylib\S*/g)).toEqual(names);
  });

  test("a record is one line, however deep its values are", async () => {
    const source = 'getLogger("mylib").debug("packet", { a: { b: { c: { d: ["x".repeat(200)] } } } });';
    const { stderr } = await runScript(source, { env: { DEBUG: "mylib" } });
    expect(linesOf(stderr)).toEqual([expect.stringMatching(/d: \[ 'x{200}' \]/)]);
  });

  test("a factory ends the printing, and still gets the records that were held for it", async () => {
    const { stdout, stderr } = await runScript(
      `const log = getLogger("mylib");
      log.info("early");
      setLoggerFactory(() => ({ enabled: (level) => level === "info", write: (record) => console.log(record.message) }));
      log.debug("hidden");
      log.info("late");`,
      { env: { DEBUG: "*" } },
    );
    expect({ stdout, stderr }).toEqual({
      stdout: "early\nlate\n",
      stderr: expect.stringMatching(/^\S+Z mylib info early\n$/),
    });
  });

  test("an environment that throws when it is read counts as empty", async () => {
    const source = `Object.defineProperty(process, "env", { get() { throw new Error("denied"); } }); ${LIBRARY}`;
    expect(await runScript(source, { env: { DEBUG: "*" } })).toMatchObject({ code: 0, stderr: "" });
  });

  describe("a pattern matches what it does in the debug package", () => {
    function compare(pattern, name) {
      // A colon also matches the dot of `named`, which the test below covers.
      if (pattern.includes(":") && name.includes(".")) return;
      // This also sets the variable.
      debug.enable(pattern);
      expect(getLogger(name).enabled("debug"), `${pattern} on ${name}`).toBe(debug.enabled(name));
    }
    const restoring = (body) => () => {
      vi.stubEnv("DEBUG", "");
      try {
        body();
      } finally {
        vi.unstubAllEnvs();
      }
    };

    test(
      "for those that people write",
      restoring(() => {
        const patterns = [
          "*",
          "mylib",
          "mylib*",
          "mylib:*",
          "mylib.*",
          "*,-mylib:*",
          "-mylib,*",
          " a , mylib\t",
          "*:pool",
        ];
        const names = ["mylib", "mylib:pool", "mylib.pool", "mylibXpool", "MYLIB", "@a/b", "c++", "a-b", ""];
        for (const pattern of [...patterns, "@a/*", "c++", "(", "a-b", "*,--", "1", "true"]) {
          for (const name of names) compare(pattern, name);
        }
      }),
    );

    test(
      "for random ones",
      restoring(() => {
        const text = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 });
        // Not a lone minus, by which debug excludes the empty name.
        const pattern = text("ab**-, .:\\é").filter((each) => !each.split(/[ ,]/).includes("-"));
        fc.assert(fc.property(pattern, text("ab-.:\\é"), compare), { numRuns: 5000, seed: 1 });
      }),
    );
  });
});

describe("under setup()", () => {
  async function messages(env, options = "") {
    const { stdout, stderr } = await runScript(
      `import { setup } from "logseam";
      import pino from "pino";
      setup(${options});
      const debug = require(require.resolve("debug", { paths: ["libraries"] }));
      for (const name of ["mylib", "mylib:pool", "other"]) {
        getLogger(name).debug("ours");
        debug(name)("theirs");
      }`,
      { env },
    );
    return recordsOf(stdout + stderr).map(({ logger, msg }) => `${logger} ${msg}`);
  }
  const both = (...names) => names.flatMap((name) => [`${name} ours`, `${name} theirs`]);

  test.each([
    [undefined, []],
    ["mylib*", ["mylib", "mylib:pool"]],
    ["*,-mylib:*", ["mylib", "other"]],
  ])("DEBUG=%s turns on the same loggers as namespaces of debug", async (DEBUG, names) => {
    expect(await messages({ DEBUG })).toEqual(both(...names));
  });

  test("it beats the root level, and a backend's own", async () => {
    expect(await messages({ DEBUG: "other", LOG_LEVEL: "error" })).toEqual(both("other"));
    expect(await messages({ DEBUG: "other" }, '{ backend: pino({ level: "warn" }) }')).toEqual(both("other"));
  });

  test("a rule that names a logger beats it", async () => {
    expect(await messages({ DEBUG: "other", LOG_LEVEL: "other=warn" })).not.toContain("other ours");
  });

  test("a record from before setup() is printed at once, and written again as a record", async () => {
    const source = 'getLogger("mylib").info("early"); require("logseam").setup();';
    const { stderr } = await runScript(source, { env: { DEBUG: "mylib" } });
    expect(linesOf(stderr)).toEqual([
      expect.stringMatching(/Z mylib info early$/),
      expect.stringContaining('"msg":"early"'),
    ]);
  });
});
