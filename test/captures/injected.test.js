// A logger that a program hands to a library is still the program's own, and so is captured like a direct call.
import { describe, expect, test } from "vitest";
import { recordsOf, root, run } from "../support/process.js";
import { allOrSample, PRELOAD, project } from "../support/project.js";

const LOGGERS = {
  console: "console",
  pino: 'require("pino")()',
  bunyan: 'require("bunyan").createLogger({ name: "shop" })',
  winston: 'require("winston").createLogger({ transports: [new (require("winston").transports.Console)()] })',
};

describe.each(allOrSample(["inject", "inject-light"], (entry) => entry === "inject-light"))("@logseam/%s", (entry) => {
  const runProgram = (source, flags) => {
    const main = `const { resolveLogger } = require("${root}packages/${entry}/dist/cjs/index.js"); ${source}`;
    const cwd = project({ "main.cjs": main }, ["pino", "bunyan", "winston"]);
    return run(process.execPath, [...flags, "main.cjs"], { cwd });
  };

  test.each(Object.keys(LOGGERS))("under the flag, %s gives masked records, named for the library", async (name) => {
    const source = `const own = ${LOGGERS[name]}; resolveLogger(own, "lib").warn("m", { password: "tulip" }); own.warn("direct");`;
    const { stdout, stderr } = await runProgram(source, PRELOAD);
    expect(stdout).toBe("");
    expect(stderr).not.toContain("fields.logger");
    expect(recordsOf(stderr)).toMatchObject([
      { level: "warn", logger: "lib", msg: "m", password: "[Redacted]" },
      { logger: expect.stringMatching(/^app/), msg: "direct" },
    ]);
  });

  test.each(Object.keys(LOGGERS))("%s can be where a captured console's records go", async (name) => {
    const source = `require("logseam").captureConsole(resolveLogger(${LOGGERS[name]}, "lib")); console.log("once");`;
    const { stdout, stderr } = await runProgram(source, []);
    expect([stdout.match(/once|lib/g).sort(), stderr]).toEqual([["lib", "once"], ""]);
  });

  test.each(["pino", "bunyan", "winston"])("a %s that is also the backend gets setup's fields, once", async (name) => {
    const source = `const backend = ${LOGGERS[name]}; require("logseam").setup({ backend, fields: { service: "shop" } });
      resolveLogger(backend, "lib").info("m", { id: 7 });`;
    const { stdout } = await runProgram(source, []);
    expect(recordsOf(stdout)).toMatchObject([{ logger: "lib", service: "shop", id: 7 }]);
  });
});
