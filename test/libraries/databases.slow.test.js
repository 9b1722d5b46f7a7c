import { toConsole, toFunction, toKysely, toMongoDb, toTypeOrm } from "@logseam/bridge";
import { getLogger } from "@logseam/core";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/sql-js";
import knex from "knex";
import { Kysely, PostgresDialect } from "kysely";
import { MongoClient } from "mongodb";
import { newDb } from "pg-mem";
import { Sequelize } from "sequelize";
import initSqlJs from "sql.js";
import { DataSource } from "typeorm";
import { expect, test } from "vitest";
import { captureLines, serveTcp } from "./support.js";

test("knex: detached methods, deprecations and queries arrive", async () => {
  const out = captureLines();
  const db = knex({ client: "pg", connection: { host: "127.0.0.1" }, debug: true, log: toConsole(getLogger("knex")) });
  const { Client } = newDb().adapters.createPg();
  db.client.acquireRawConnection = async () => new Client();
  db.client.version = "16";
  await db.raw("select 1");
  db.client.logger.deprecate("old()", "new()");
  await db.destroy();
  out.expect({ logger: "knex", level: "debug", sql: "select 1", msg: expect.stringContaining("sql") });
  out.expect({ level: "warn", msg: expect.stringContaining("old() is deprecated") });
});

test("sequelize: only the SQL arrives, never the password", async () => {
  const out = captureLines();
  const db = new Sequelize("shop", "shop", "hunter2", {
    host: "127.0.0.1",
    dialect: "postgres",
    dialectModule: newDb().adapters.createPg(),
    logging: toFunction(getLogger("sql"), "debug"),
  });
  await db.query("select '%s' as text");
  await db.close();
  expect(out.records).toEqual([
    { time: expect.any(String), logger: "sql", level: "debug", msg: "Executing (default): select '%s' as text" },
  ]);
});

test.each([
  ["by default", { logger: toTypeOrm(getLogger("orm")) }, undefined],
  ["with parameters", { logger: toTypeOrm(getLogger("orm"), { parameters: true }) }, ["hunter2"]],
])("TypeORM %s: queries and failures arrive, never the runner", async (_name, options, parameters) => {
  const out = captureLines();
  const db = await new DataSource({
    type: "sqljs",
    driver: await initSqlJs(),
    ...options,
  }).initialize();
  await db.query("select ?", ["hunter2"]);
  await expect(db.query("select ? from nowhere", ["hunter2"])).rejects.toThrow();
  await db.destroy();
  const common = { time: expect.any(String), logger: "orm", parameters };
  expect(out.records).toContainEqual({ ...common, level: "debug", msg: "query", sql: "select ?" });
  expect(out.records.at(-1)).toEqual({
    ...common,
    level: "error",
    msg: "query failed",
    sql: "select ? from nowhere",
    err: expect.objectContaining({ message: "no such table: nowhere" }),
  });
});

test("Drizzle: only the SQL arrives", async () => {
  const out = captureLines();
  const { Database } = await initSqlJs();
  drizzle(new Database(), { logger: { logQuery: toFunction(getLogger("sql"), "debug") } }).run(
    sql`select ${"hunter2"}`,
  );
  expect(out.records).toEqual([{ time: expect.any(String), logger: "sql", level: "debug", msg: "select ?" }]);
});

test("Kysely: queries and failures arrive, without parameters", async () => {
  const out = captureLines();
  const memory = newDb();
  memory.public.none("create table users (password text)");
  const pool = new (memory.adapters.createPg().Pool)();
  const db = new Kysely({ dialect: new PostgresDialect({ pool }), log: toKysely(getLogger("db")) });
  await db.insertInto("users").values({ password: "hunter2" }).execute();
  await expect(db.selectFrom("nowhere").selectAll().execute()).rejects.toThrow();
  expect(out.records).toMatchObject([
    {
      logger: "db",
      level: "debug",
      msg: "query",
      sql: 'insert into "users" ("password") values ($1)',
      durationMs: expect.any(Number),
    },
    { level: "error", msg: "query failed", err: { message: expect.stringContaining("nowhere") } },
  ]);
  expect(out.text).not.toContain("hunter2");
});

test("MongoDB: its component extends the name, and the password stays out", async () => {
  const out = captureLines();
  const port = await serveTcp((socket) => socket.destroy());
  const client = new MongoClient(`mongodb://shop:hunter2@127.0.0.1:${port}`, {
    serverSelectionTimeoutMS: 200,
    mongodbLogPath: toMongoDb(getLogger("mongodb")),
    mongodbLogComponentSeverities: { default: "debug" },
  });
  await expect(client.connect()).rejects.toThrow();
  out.expect({ logger: "mongodb.topology", level: "debug", msg: "Starting server monitoring", serverPort: port });
  expect(out.text).not.toContain("hunter2");
});
