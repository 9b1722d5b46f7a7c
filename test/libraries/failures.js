// Real errors from real clients, each against a stand-in on loopback. Every secret in a call contains "hunter2".
import { once } from "node:events";
import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { WebClient } from "@slack/web-api";
import axios from "axios";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import got from "got";
import Redis from "ioredis";
import knex from "knex";
import ky from "ky";
import { BSON, MongoClient } from "mongodb";
import mysql from "mysql2/promise";
import nodeFetch from "node-fetch";
import { ofetch } from "ofetch";
import pg from "pg";
import { Sequelize } from "sequelize";
import initSqlJs from "sql.js";
import superagent from "superagent";
import { DataSource } from "typeorm";
import { serveHttp, serveTcp } from "./support.js";

const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error("the call was meant to fail")),
    (error) => error,
  );

const headers = { authorization: "Bearer hunter2-token", "x-shop-key": "hunter2-header" };
const json = { card: "hunter2-card" };
const post = { method: "POST", headers, body: JSON.stringify(json) };

const refuse = (response) => Promise.reject(Object.assign(new Error("refused"), { response }));

const HTTP_CLIENTS = {
  axios: (url) => axios.post(url, json, { headers, params: { more: "hunter2-param" }, proxy: false }),
  "axios with a base URL and a login": (url) =>
    axios.post("/pay", json, {
      baseURL: new URL(url).origin,
      auth: { username: "svc", password: "hunter2-login" },
      proxy: false,
    }),
  "axios on fetch": (url) => axios.post(url, json, { headers, adapter: "fetch" }),
  got: (url) => got.post(url.replace("//", "//svc:hunter2-login@"), { json, headers, retry: { limit: 0 } }),
  ky: (url) => ky.post(url, { json, headers, retry: 0 }),
  ofetch: (url) => ofetch(url, { ...post, retry: 0 }),
  superagent: (url) => superagent.post(url).set(headers).send(json),
  "node-fetch": (url) => nodeFetch(url, post).then(refuse),
  fetch: (url) => fetch(url, post).then(refuse),
  "the AWS SDK": (url) =>
    new SQSClient({
      endpoint: url.split("?")[0],
      region: "eu-west-1",
      maxAttempts: 1,
      defaultsMode: "standard",
      credentials: { accessKeyId: "hunter2-id", secretAccessKey: "hunter2-key" },
    }).send(new SendMessageCommand({ QueueUrl: url.split("?")[0], MessageBody: "hunter2-card" })),
  Slack: (url) =>
    new WebClient("hunter2-token", {
      slackApiUrl: `${url.split("?")[0]}/`,
      retryConfig: { retries: 0 },
      logger: { debug() {}, info() {}, warn() {}, error() {}, setLevel() {}, getLevel() {}, setName() {} },
    }).chat.postMessage({ channel: "c", text: "hunter2-card" }),
};
export const httpClients = Object.keys(HTTP_CLIENTS);

/** The error of a POST with a token and a body, which the server has "refused" with a 402 or has "cut" off. */
export async function httpFailure(client, how = "refused") {
  const origin = await serveHttp((request, response) => {
    request.resume().on("end", () => {
      if (how === "cut") return request.socket.destroy();
      response.writeHead(402, { "content-type": "application/json", "set-cookie": "id=hunter2-cookie" });
      // The AWS SDK makes the members of an answer the error's own properties.
      response.end(client === "the AWS SDK" ? '{"__type":"OverLimit"}' : '{"echo":"hunter2-answer"}');
    });
  });
  return { error: await rejection(HTTP_CLIENTS[client](`${origin}/pay?key=hunter2-query`)), url: `${origin}/pay` };
}

const pgMessage = (type, text) => {
  const head = Buffer.from(`${type}\0\0\0\0`);
  head.writeInt32BE(text.length + 4, 1);
  return Buffer.concat([head, Buffer.from(text, "latin1")]);
};
const READY = pgMessage("Z", "I");

/** Enough of PostgreSQL to let a client in, and to fail each query on the table `cards`. */
async function postgres(onSocket = () => {}) {
  const port = await serveTcp((socket) => {
    onSocket(socket);
    socket.once("data", () => {
      socket.write(Buffer.concat([pgMessage("R", "\0\0\0\0"), pgMessage("K", "\0\0\0\x07\x12\x34\x56\x78"), READY]));
      let text = "";
      socket.on("data", (data) => {
        text += data.toString("latin1");
        if (text[0] === "X") return socket.end();
        if (text[0] !== "Q" && !text.endsWith("S\0\0\0\x04")) return;
        const failure = pgMessage("E", 'SERROR\0C42P01\0Mrelation "cards" does not exist\0\0');
        socket.write(Buffer.concat([text.includes("cards") ? failure : pgMessage("C", "SET\0"), READY]));
        text = "";
      });
    });
  });
  return { host: "127.0.0.1", port, user: "svc", password: "hunter2-login", database: "shop" };
}

const mysqlPacket = (sequence, text) =>
  Buffer.from(`${String.fromCharCode(text.length, 0, 0, sequence)}${text}`, "latin1");

/** The same for MySQL. */
async function mysqlServer() {
  const port = await serveTcp((socket) => {
    const greeting = `\x0a8.0.0\0\x01\0\0\0saltsalt\0\x0f\xa2\x21\x02\0\x08\0\x15${"\0".repeat(10)}saltsaltsalt\0`;
    socket.write(mysqlPacket(0, `${greeting}mysql_native_password\0`));
    socket.once("data", () => {
      socket.write(mysqlPacket(2, "\0\0\0\x02\0\0\0"));
      socket.on("data", () => socket.write(mysqlPacket(1, "\xff\x7a\x04#42S02Table 'shop.cards' doesn't exist")));
    });
  });
  return { host: "127.0.0.1", port, user: "svc", password: "hunter2-login" };
}

/** The URL of a MongoDB that gives every command the same answer. */
export async function mongoServer(answer) {
  const body = BSON.serialize({
    ok: 1,
    ismaster: true,
    minWireVersion: 0,
    maxWireVersion: 17,
    maxBsonObjectSize: 1e6,
    ...answer,
  });
  const port = await serveTcp((socket) =>
    socket.on("data", (request) => {
      // The greeting is an OP_QUERY, and all that follows is an OP_MSG.
      const isGreeting = request.readInt32LE(12) === 2004;
      const head = Buffer.alloc(isGreeting ? 36 : 21);
      head.writeInt32LE(head.length + body.length, 0);
      request.copy(head, 8, 4, 8);
      head.writeInt32LE(isGreeting ? 1 : 2013, 12);
      if (isGreeting) head.writeInt32LE(1, 32);
      socket.write(Buffer.concat([head, body]));
    }),
  );
  return `mongodb://127.0.0.1:${port}/?directConnection=true&serverSelectionTimeoutMS=5000`;
}

async function mongoFailure(insert) {
  const duplicate = {
    index: 0,
    code: 11000,
    errmsg: "E11000 duplicate key",
    keyPattern: { number: 1 },
    keyValue: { number: values[0] },
  };
  const client = new MongoClient(await mongoServer({ n: 0, writeErrors: [duplicate] }));
  return using(client, "close", () => insert(client.db("shop").collection("cards"), { number: values[0] }));
}

async function using(client, close, call) {
  const error = await rejection(Promise.resolve(call(client)));
  await client[close]();
  return error;
}

const QUERY = "select * from cards where number = ?";
const PG_QUERY = QUERY.replace("?", "$1");
const values = ["hunter2-card"];

async function redisFailure(options) {
  const port = await serveTcp((socket) => socket.on("data", () => socket.write("-WRONGPASS invalid password\r\n")));
  const common = { enableReadyCheck: false, disableClientInfo: true, retryStrategy: () => null };
  const redis = new Redis({ host: "127.0.0.1", port, ...common, ...options });
  const [error] = options ? await once(redis, "error") : [await rejection(redis.set("card", "hunter2-card"))];
  redis.on("error", () => {}).disconnect();
  return error;
}

/** For each: how to get its error, and texts that help in debugging it. */
export const databaseFailures = {
  pg: [async () => using(new pg.Pool(await postgres()), "end", (db) => db.query(PG_QUERY, values)), "42P01"],
  "an idle client of a pg pool": [
    async () => {
      let server;
      const pool = new pg.Pool(await postgres((socket) => (server = socket)));
      (await pool.connect()).release();
      server.end(pgMessage("E", "SFATAL\0C57P01\0Mterminating connection\0\0"));
      const [error] = await once(pool, "error");
      await pool.end();
      return error;
    },
    "57P01",
    "[Client]",
  ],
  Sequelize: [
    async () => {
      const { user: username, ...rest } = await postgres();
      const db = new Sequelize({
        ...rest,
        username,
        dialect: "postgres",
        dialectModule: pg,
        databaseVersion: "16.0.0",
        logging: false,
      });
      return using(db, "close", () => db.query(PG_QUERY, { bind: values }));
    },
    "42P01",
    PG_QUERY,
  ],
  knex: [
    async () =>
      using(knex({ client: "pg", version: "16", connection: await postgres() }), "destroy", (db) =>
        db.raw(QUERY, values),
      ),
    "42P01",
    PG_QUERY,
  ],
  Drizzle: [
    async () =>
      using(new pg.Pool(await postgres()), "end", (pool) =>
        drizzle(pool).execute(sql`select * from cards where number = ${values[0]}`),
      ),
    "42P01",
    PG_QUERY,
  ],
  TypeORM: [
    async () => {
      const db = await new DataSource({ type: "sqljs", driver: await initSqlJs() }).initialize();
      return using(db, "destroy", () => db.query(QUERY, values));
    },
    "no such table",
    QUERY,
  ],
  mysql2: [
    async () => using(await mysql.createConnection(await mysqlServer()), "destroy", (db) => db.query(QUERY, values)),
    "ER_NO_SUCH_TABLE",
    "select * from cards where number = ",
  ],
  "mysql2 with a prepared statement": [
    async () => using(await mysql.createConnection(await mysqlServer()), "destroy", (db) => db.execute(QUERY, values)),
    "ER_NO_SUCH_TABLE",
    QUERY,
  ],
  "knex on mysql2": [
    async () =>
      using(knex({ client: "mysql2", version: "8.0.0", connection: await mysqlServer() }), "destroy", (db) =>
        db.raw(QUERY, values),
      ),
    "ER_NO_SUCH_TABLE",
    "select * from cards where number = ",
  ],
  MongoDB: [() => mongoFailure((cards, card) => cards.insertOne(card)), "11000"],
  "MongoDB with a bulk write": [() => mongoFailure((cards, card) => cards.insertMany([card])), "11000"],
  ioredis: [() => redisFailure(), "WRONGPASS", "set"],
  "ioredis with a wrong password": [() => redisFailure({ password: "hunter2-login" }), "WRONGPASS", "auth"],
};
