// The recipes of "Bundles", each run by its own bundler.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import webpack from "webpack";
import { recordsOf, run } from "../support/process.js";
import { installed as library, link } from "../support/project.js";
import { invokeOnLambda } from "./hosts.js";
import { installed, project } from "./support.js";

const cwd = project("bundlers");
mkdirSync(join(cwd, "node_modules/mailer"));
writeFileSync(join(cwd, "node_modules/mailer/package.json"), '{ "name": "mailer" }');
writeFileSync(
  join(cwd, "node_modules/mailer/index.js"),
  `const winston = require("winston");
  const log = winston.createLogger({ transports: [new winston.transports.Console()] });
  exports.send = (id) => void log.warn("retrying", { id, password: "tulip" });`,
);
for (const name of ["commonjs", "json", "node-resolve"])
  link(library(`@rollup/plugin-${name}`), join(cwd, `node_modules/@rollup/plugin-${name}`));

const RECORD = { level: "warn", logger: "mailer", msg: "retrying", password: "[Redacted]" };
const node = (...args) => run(process.execPath, args, { cwd });
const configured = () => ({ ...createRequire(import.meta.url)(join(cwd, "webpack.config.cjs")), context: cwd });

test.each([
  ["dist/esbuild.cjs", () => node("esbuild.js")],
  [
    "dist/webpack.cjs",
    () => promisify(webpack)({ ...configured(), output: { ...configured().output, path: join(cwd, "dist") } }),
  ],
  ["dist/rollup.cjs", () => node(join(library("rollup"), "dist/bin/rollup"), "--config")],
  ["dist/vite/server.js", () => node(installed("vite/bin/vite.js"), "build")],
])("%s names and masks a dependency's winston", async (file, build) => {
  await build();
  expect(recordsOf((await node(file)).stderr)).toMatchObject([RECORD]);
});

test("so does a bundled Lambda function, with each invocation's id", async () => {
  await node("lambda.js");
  const { stdout, stderr } = await invokeOnLambda({ cwd: join(cwd, "dist"), handler: "index.handler" });
  expect(recordsOf(stdout + stderr)).toMatchObject([1, 2].map((id) => ({ ...RECORD, id, requestId: `call-${id}` })));
});
