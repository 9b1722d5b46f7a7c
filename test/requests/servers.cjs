// Starts the server that the arguments name, with no word of Logseam's request API but addContext, and prints its port.
const { readFileSync } = require("node:fs");
const http = require("node:http");
const http2 = require("node:http2");
const https = require("node:https");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");

const load = createRequire(join(__dirname, "../libraries/package.json"));
const { addContext, getLogger } = load("logseam");
const log = getLogger("lib");

/** Logs before and after an await, by two ways in. Each record says which request it believes it is for. */
async function work(tag) {
  log.info("start", { tag });
  addContext({ user: `user ${tag}` });
  await sleep(tag.length % 5);
  console.log("done", { tag });
  return tag;
}

function plain(request, response) {
  const tag = request.url.slice("/jobs/".length);
  response.on("close", () => log.info("closed", { tag }));
  request.on("end", async () => {
    await work(tag);
    if (!tag.startsWith("hang")) response.end(tag);
  });
  request.on("data", () => log.debug("data", { tag }));
  if (tag.startsWith("hang")) process.stdout.write(`${tag}\n`);
}

function express(name) {
  const make = load(name);
  const app = make().use(make.json()).use(load("multer")().any());
  return http.createServer(
    app.post("/jobs/:tag", async (request, response) => response.send(await work(request.params.tag))),
  );
}

const ROOMY = { maxSessionMemory: 1000 };
const tls = () => ({ key: readFileSync(process.env.KEY), cert: readFileSync(process.env.CERT) });

const SERVERS = {
  http() {
    const server = http.createServer(plain);
    new (load("ws").WebSocketServer)({ server }).on("connection", (socket, request) => {
      log.info("upgraded", { tag: request.url.slice("/jobs/".length) });
      socket.on("message", (data) => {
        log.info("message");
        socket.send(data);
      });
    });
    return server;
  },
  https: () => https.createServer(tls(), plain),
  http2: () => http2.createServer(ROOMY, plain),
  "http2 streams": () =>
    http2.createServer(ROOMY).on("stream", (stream, headers) => {
      stream.resume().on("end", async () => {
        const tag = await work(headers[":path"].slice("/jobs/".length));
        stream.respond({ ":status": 200 });
        stream.end(tag);
      });
    }),
  "Express 4": () => express("express"),
  "Express 5": () => express("express5"),
  async Fastify() {
    const app = load("fastify")().addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) =>
      done(null, body),
    );
    await app.post("/jobs/:tag", (request) => work(request.params.tag)).ready();
    return app.server;
  },
  Koa() {
    const app = new (load("koa"))().use(async (context) => {
      await require("node:stream/consumers").text(context.req);
      context.body = await work(context.path.slice("/jobs/".length));
    });
    return http.createServer(app.callback());
  },
  async Hono() {
    const app = new (await import(load.resolve("hono"))).Hono().post("/jobs/:tag", async (context) => {
      await context.req.text();
      return context.text(await work(context.req.param("tag")));
    });
    return (await import(load.resolve("@hono/node-server"))).createAdaptorServer(app);
  },
  async NestJS() {
    const { Controller, HttpCode, Module, Param, Post } = load("@nestjs/common");
    class Work {
      post(tag) {
        return work(tag);
      }
    }
    const method = [Work.prototype, "post", Object.getOwnPropertyDescriptor(Work.prototype, "post")];
    for (const decorate of [Post(":tag"), HttpCode(200)]) decorate(...method);
    Param("tag")(Work.prototype, "post", 0);
    Controller("jobs")(Work);
    class App {}
    Module({ controllers: [Work] })(App);
    const app = await load("@nestjs/core").NestFactory.create(App, { logger: false });
    return (await app.init()).getHttpServer();
  },
};

async function main() {
  const server = await SERVERS[process.argv[2]]();
  server.listen(0, "127.0.0.1", () => process.stdout.write(`${server.address().port}\n`));
}
main();
