// Inputs that the bare backends lose or garble, on every backend.
import { once } from "node:events";
import { createServer, get } from "node:http";
import { runInNewContext } from "node:vm";
import { getLogger } from "@logseam/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { backends, loggerOn, memory, useFactory } from "../support/backends.js";

describe.each(backends)("$name", ({ name, make, msg, info }) => {
  const errorName = name.startsWith("pino") ? "type" : "name";
  const disk = { [errorName]: "Error", message: "disk", stack: expect.stringMatching(/^Error: disk\n/) };
  const moved = (key) => (key === msg ? `fields.${key}` : key);

  test.each([
    ["a percent sign keeps its fields", (log) => log.info("GET /a%d0", { id: 7 }), { [msg]: "GET /a%d0", id: 7 }],
    [
      "a field named message",
      (log) => log.info("saved", { message: "inner" }),
      { [msg]: "saved", [moved("message")]: "inner" },
    ],
    ["a field named msg", (log) => log.info("saved", { msg: "inner" }), { [msg]: "saved", [moved("msg")]: "inner" }],
    ["a field named level", (log) => log.info("upgraded", { level: "gold" }), { level: info, "fields.level": "gold" }],
    ["frozen fields", (log) => log.info("up", Object.freeze({ a: 1 })), { a: 1 }],
    ["an Error as details", (log) => log.error("failed", new Error("disk")), { [msg]: "failed", err: disk }],
    ["an Error under any key", (log) => log.error("failed", { failure: new Error("disk") }), { failure: disk }],
    ["an Error from another realm", (log) => log.error("failed", runInNewContext('new Error("disk")')), { err: disk }],
    [
      "something like an Error under err",
      (log) => log.error("failed", { err: { message: "m" } }),
      { err: { message: "m" } },
    ],
    ["a BigInt", (log) => log.info("read", { offset: 5n }), { offset: "5" }],
    [
      "a Buffer",
      (log) => log.info("read", { body: Buffer.from("hi") }),
      { body: { type: "Buffer", length: 2, hex: "6869" } },
    ],
  ])("%s", (_name, call, expected) => {
    const [log, out] = loggerOn(make);
    call(log);
    expect(out.records()).toMatchObject([expected]);
  });

  test("a key that is bound and passed is written once", () => {
    const [log, out] = loggerOn(make);
    log.child({ id: 1 }).info("m", { id: 2 });
    expect(out.text().match(/"id":\d/g)).toEqual(['"id":2']);
  });

  test("__proto__ is written under its own name", () => {
    const [log, out] = loggerOn(make);
    log.info("m", JSON.parse('{"__proto__":{"a":1}}'));
    expect(out.text()).toContain('"__proto__":{"a":1}');
  });

  test("an error's own type, and a cause that leads back to it, are kept", () => {
    const [log, out] = loggerOn(make);
    const error = Object.assign(new Error("disk"), { type: "entity.too.large" });
    error.cause = error;
    log.error("failed", error);
    expect(out.records()[0].err).toEqual({
      ...disk,
      [errorName === "type" ? "fields.type" : "type"]: "entity.too.large",
      cause: "[Circular]",
    });
  });

  test("Node's requests and responses show no headers, also as the details themselves", async () => {
    const [log, out] = loggerOn(make);
    const server = createServer((request, response) => {
      response.statusCode = 201;
      response.setHeader("set-cookie", "secret");
      log.info("in", { request, response });
      log.info("as details", request);
      response.end();
    });
    onTestFinished(() => server.close().closeAllConnections());
    await once(server.listen(0, "127.0.0.1"), "listening");
    const request = get({
      host: "127.0.0.1",
      port: server.address().port,
      path: "/a?b",
      headers: { authorization: "secret" },
    });
    const [response] = await once(request, "response");
    log.info("out", { request, response });

    const asked = { method: "GET", url: "/a?b" };
    const [served, details, received] = out.records();
    expect([served.request, details.value, received.request]).toEqual([asked, asked, asked]);
    expect([served.response, received.response]).toEqual([
      { ...asked, status: 201 },
      { ...asked, status: 201 },
    ]);
  });

  test("a wrapper written as { ...sink, write } gets whole records", () => {
    const out = memory();
    const factory = make(out);
    useFactory((...args) => {
      const sink = factory(...args);
      return { ...sink, write: (record) => sink.write({ ...record, fields: { ...record.fields, token: "***" } }) };
    });
    const child = getLogger("lib").child({ token: "secret" });
    for (let count = 0; count < 50; count++) child.info("m");
    expect(out.text()).not.toContain("secret");
    expect(out.lines()).toHaveLength(50);
  });
});
