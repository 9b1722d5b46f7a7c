import { expect, test } from "vitest";
import { countsOf, recordsIn, startDoctor } from "../doctor/support.js";
import { compile, freePort, recordsOf, start } from "../support/process.js";
import { printed, project } from "./support.js";

const cwd = project("nest");

test("with the recipe, NestJS's records, the app's and the access records are one stream, until it has shut down", async () => {
  expect(await compile(cwd, "--experimentalDecorators", "--skipLibCheck", "--types", "node", "main.ts")).toBe("");
  const PORT = await freePort();
  const child = start(process.execPath, ["main.js"], { cwd, env: { PORT, HOST: "127.0.0.1" } });
  await printed(child, /successfully started/);
  const order = (id, init) => fetch(`http://127.0.0.1:${PORT}/orders`, { headers: { "x-request-id": id }, ...init });
  // The line above comes just before the server listens.
  await expect.poll(() => order("first").then(({ status }) => status), { timeout: 20_000 }).toBe(500);
  expect((await order("second", { method: "POST", body: "{}" })).status).toBe(201);
  child.kill("SIGTERM");

  const { signal, stdout, stderr } = await child.ended;
  expect({ signal, stdout }).toEqual({ signal: "SIGTERM", stdout: "" });
  const records = recordsOf(stderr);
  expect(records[0]).toMatchObject({ level: "info", logger: "nest.NestFactory", msg: "Starting Nest application..." });
  expect(records.slice(-5)).toMatchObject([
    { level: "error", logger: "nest.ExceptionsHandler", err: { message: "no database" }, requestId: "first" },
    { level: "error", logger: "http", status: 500, requestId: "first" },
    { level: "warn", logger: "nest.Orders", msg: "low stock", user: 7, requestId: "second" },
    { level: "info", logger: "http", method: "POST", path: "/orders", status: 201, user: 7 },
    { msg: "closing" },
  ]);
});

test("the doctor's report on the service agrees with what that printed", async () => {
  await compile(cwd, "--experimentalDecorators", "--skipLibCheck", "--types", "node", "main.ts");
  const child = startDoctor(["main.js"], { cwd, env: { PORT: await freePort(), HOST: "127.0.0.1" } });
  await printed(child, /successfully started/);
  child.kill("SIGTERM");
  const { stderr, report } = await child.examined;
  expect([countsOf(report.loggers), report.escaped]).toEqual([countsOf(recordsIn(stderr)), []]);
});
