// Each library's own code logs through the manual's line for it.
import { once } from "node:events";
import { createServer } from "node:http";
import { Auth } from "@auth/core";
import { DefaultLogger } from "@mikro-orm/core";
import { LoggerWithComposedMetadata } from "@temporalio/common/lib/logger";
import { createLogger as betterAuthLogger } from "better-auth";
import { build } from "vite";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { setLoggerFactory } from "../../packages/logseam/dist/esm/index.js";
import { createRecorder } from "../../packages/testing/dist/esm/index.js";
import { compile } from "../support/process.js";
import { project } from "../support/project.js";
import * as lines from "./lines.ts";

const { factory, records, clear } = createRecorder();
setLoggerFactory(factory);
beforeEach(clear);

const said = () => records.map(({ logger, level, message }) => `${logger} ${level} ${message}`).join("\n");

async function serve(headers = {}) {
  const server = createServer((_request, response) =>
    response.writeHead(200, { "content-type": "application/json", ...headers }).end("{}"),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

test("each line compiles", async () => {
  expect(await compile(import.meta.dirname, "--noEmit", "--skipLibCheck", "--types", "node", "lines.ts")).toBe("");
});

test.each([
  ["anthropic", lines.anthropic],
  ["openai", lines.openai],
])("%s", async (name, connect) => {
  await connect(await serve()).get("/a");
  expect(said()).toMatch(new RegExp(`^${name} info .*succeeded with status 200`, "m"));
});

test("Apollo", async () => {
  const server = lines.apollo();
  server.addPlugin({ serverWillStart: async ({ logger }) => logger.warn("starting") });
  await server.start();
  await server.stop();
  expect(said()).toContain("apollo warn starting");
});

test("Auth.js", async () => {
  await Auth(new Request("http://127.0.0.1/auth/session"), { ...lines.authJs, providers: [], trustHost: true });
  expect(records.find(({ level }) => level === "error").fields.err.message).toMatch(/secret/);
});

test("better-auth", () => {
  betterAuthLogger(lines.betterAuth.logger).error("Failed to create user", new Error("full"));
  expect(records).toMatchObject([
    { level: "error", message: "Failed to create user", fields: { err: { message: "full" } } },
  ]);
});

test("graphile-worker", () => {
  lines.graphile.logger.warn("job is late");
  lines.graphile.logger.error("job failed", { error: new Error("full") });
  expect([said(), records[1].fields.err.message]).toEqual(["jobs warn job is late\njobs error job failed", "full"]);
});

test("LaunchDarkly", async () => {
  const client = lines.launchDarkly();
  await client.variation("flag", { key: "ann" }, false);
  client.close();
  expect(said()).toMatch(/^flags warn Variation called before/m);
});

test("MikroORM", () => {
  new DefaultLogger({ writer: lines.mikroOrm.logger, debugMode: true }).logQuery({ query: "select 1" });
  expect(said()).toMatch(/^orm info \[query] select 1/);
});

test("Octokit", async () => {
  const octokit = lines.octokit(await serve());
  octokit.hook.after("request", ({ status }) => octokit.log.warn("answered %d", status));
  await octokit.request("GET /a");
  expect(said()).toBe("github warn answered 200");
});

test("OpenFeature", async () => {
  await lines
    .openFeature()
    .getClient()
    .getBooleanValue("flag", false, {}, { hooks: [{ before: ({ logger }) => logger.warn("asked") }] });
  expect(said()).toContain("flags warn asked");
});

test("Temporal", () => {
  LoggerWithComposedMetadata.compose(lines.temporal.logger, { taskQueue: "q" }).log("ERROR", "charge failed");
  expect(records).toMatchObject([{ level: "error", message: "charge failed", fields: { taskQueue: "q" } }]);
});

test("umzug", async () => {
  await lines.umzug().up();
  expect(said()).toBe("migrations info migrating m1\nmigrations info migrated m1");
});

test("Vite", async () => {
  const warn = {
    name: "warn",
    configResolved: ({ logger }) => [1, 2].map(() => logger.warnOnce("old option", { timestamp: true })) && undefined,
  };
  await build({ ...lines.vite, root: project({ "index.html": "<p>" }), configFile: false, plugins: [warn] });
  expect(records.filter(({ level }) => level === "warn")).toMatchObject([{ message: "old option" }]);
  expect(records.flatMap(({ fields }) => Object.keys(fields))).toEqual([]);
  expect(said()).toMatch(/^vite info .*built in/m);
});
