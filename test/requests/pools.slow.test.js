import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { range, recordsOf, root, runScript, startScript } from "../support/process.js";
import { useDatabase } from "./databases.js";

const cwd = join(root, "test/libraries");

const pg = {
  name: "pg",
  open: 'new (require("pg").Pool)({ host: "127.0.0.1", port, user: "test", database: "postgres", max: 2 })',
  forms: {
    connect: "pool.connect((_error, client, release) => client.query(SQL, () => { release(); done(); }))",
    config: "pool.connect((_error, client, release) => client.query({ text: SQL, callback() { release(); done(); } }))",
    object:
      'pool.connect((_error, client, release) => client.query(new (require("pg").Query)(SQL, () => { release(); done(); })))',
  },
};
const mysqlForms = {
  transaction:
    "pool.getConnection((_error, db) => db.beginTransaction(() => db.ping(() => db.commit(() => { db.release(); done(); }))))",
  cluster: 'cluster.of("*").query(SQL, done)',
};
const mysqlOf = (name, forms) => ({
  name,
  open: `require("${name}").createPool({ host: "127.0.0.1", port, user: "test", connectionLimit: 2 })`,
  more: `const cluster = require("${name}").createPoolCluster(); cluster.add({ host: "127.0.0.1", port, user: "test", connectionLimit: 2 });`,
  forms: { ...mysqlForms, ...forms },
});
const mysql2 = mysqlOf("mysql2", {
  execute: "pool.execute(SQL, done)",
  prepare:
    "pool.getConnection((_error, db) => db.prepare(SQL, (_error, statement) => statement.execute([], () => { db.release(); done(); })))",
});

for (const [server, clients] of [
  ["PostgreSQL", [pg]],
  ["MariaDB", [mysql2, mysqlOf("mysql")]],
]) {
  describe(`${server} with a pool of two connections`, () => {
    const database = useDatabase(server);

    test.each(clients)(
      "each callback of $name has its caller's context, and the program's own store is as it was",
      async ({ open, more = "", forms }) => {
        const all = { query: "pool.query(SQL, done)", failure: 'pool.query("no sql", done)', ...forms };
        const program = (
          start,
        ) => `import { AsyncLocalStorage } from "node:async_hooks"; import { getContext, runWithContext, setup } from "logseam";
        const [port, SQL, own, seen] = [${database.port}, "select 1", new AsyncLocalStorage(), []];
        const pool = ${open}; ${more} ${start}
        for (const [form, call] of [${Object.entries(all).map(([form, call]) => `["${form}", (done) => ${call}]`)}]) {
          await Promise.all([1, 2, 3, 4, 5, undefined].map((user) => new Promise((resolve) => {
            const go = () => own.run(user, () => call(() => resolve(seen.push({ form, user, ours: getContext().user, isOwn: own.getStore() === user }))));
            user ? runWithContext({ user }, go) : go();
          })));
        }
        process.stdout.write(JSON.stringify(seen), () => process.exit());`;
        const [mended, undone] = await Promise.all(
          ["setup();", "await setup()();"].map(async (start) =>
            JSON.parse((await runScript(program(start), { cwd })).stdout),
          ),
        );
        const formsWhere = (seen, isWrong) => [...new Set(seen.filter(isWrong).map(({ form }) => form))];
        const isMixed = ({ user, ours }) => user !== ours;
        expect([mended.length, formsWhere(mended, isMixed)]).toEqual([6 * Object.keys(all).length, []]);
        expect(formsWhere(undone, isMixed)).toEqual(Object.keys(all));
        expect(formsWhere(mended, ({ isOwn }) => !isOwn)).toEqual(Object.keys(all));
      },
    );

    test.each(clients)(
      "200 concurrent requests through two services and $name keep their own ids",
      async ({ open }) => {
        const service = async (handler, env) => {
          const child = startScript(
            `import http from "node:http"; import pino from "pino"; import { setup } from "logseam";
          const own = pino(pino.destination({ dest: 2, sync: true })), port = ${database.port};
          setup({ backend: own, debugOnError: true });
          ${handler}
          const server = http.createServer((request, response) => handle(request.url.slice(1), response));
          server.listen(0, "127.0.0.1", () => process.stdout.write(String(server.address().port)));`,
            { cwd, env: { LOGSEAM_REQUESTS: "respond", ...env } },
          );
          return { child, host: `127.0.0.1:${await once(child.stdout, "data")}` };
        };
        // No query is made until all the requests have come.
        const back = await service(`const pool = ${open}, waiting = [];
        const handle = async (tag, response) => {
          await new Promise((go) => waiting.push(go) === 200 && waiting.forEach((each) => each()));
          own.debug({ tag }, "held");
          pool.query("select 1", (error) => {
            own.child({ tag })[Number(tag) % 2 ? "error" : "info"](error ? "no rows" : "rows");
            console.log("console", { tag });
            response.end();
          });
        };`);
        const front = await service(
          `const clients = [fetch, require("axios").get, (url) => new Promise((done) => http.get(url, (answer) => answer.resume().on("end", done)))];
        const handle = async (tag, response) => {
          own.info({ tag }, "asking");
          await clients[tag % 3]("http://${back.host}/" + tag);
          getLogger("lib").info("answered", { tag });
          response.end();
        };`,
          { LOGSEAM_FORWARD: back.host, NO_PROXY: "*" },
        );
        const ids = await Promise.all(
          range(200).map(async (tag) => (await fetch(`http://${front.host}/${tag}`)).headers.get("x-request-id")),
        );
        const records = [];
        for (const { child } of [front, back]) {
          child.kill();
          records.push(...recordsOf((await child.ended).stderr));
        }
        const messagesOf = (id) =>
          records
            .filter(({ requestId }) => requestId === id)
            .map(({ msg, tag }) => `${msg.split(" ")[0]} ${tag ?? /\d+/.exec(msg)}`);
        expect([new Set(ids).size, records.length]).toEqual([200, 900]);
        expect(ids.map(messagesOf)).toEqual(
          range(200).map((tag) =>
            ["asking", "answered", ...(tag % 2 ? ["held"] : []), "rows", "console"].map((msg) => `${msg} ${tag}`),
          ),
        );
      },
    );
  });
}
