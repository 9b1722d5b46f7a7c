import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer as createTcpServer } from "node:net";
import { fileURLToPath } from "node:url";
import { consoleFactory, json } from "@logseam/console";
import { setLevels, setLoggerFactory } from "@logseam/core";
import { expect, onTestFinished } from "vitest";

export const here = fileURLToPath(new URL(".", import.meta.url));

/** Sends every record to JSON lines in memory for one test, which fails if Logseam reports a failure. */
export function captureLines(level = "trace") {
  const out = { text: "", records: [] };
  const write = (line) => {
    out.text += line;
    out.records.push(JSON.parse(line));
  };
  const failures = [];
  const teardown = setLoggerFactory(consoleFactory({ level, layout: json(), output: { write } }), {
    onError: (error) => failures.push(error),
  });
  onTestFinished(() => {
    setLevels(undefined);
    teardown();
    expect(failures).toEqual([]);
  });
  out.expect = (record) => expect(out.records).toContainEqual(expect.objectContaining(record));
  return out;
}

async function listen(server) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** Starts a server on a free loopback port for one test, and returns its URL. */
export const serveHttp = async (handler) => `http://127.0.0.1:${await listen(createHttpServer(handler))}`;
/** The same for TCP, and returns its port. */
export const serveTcp = (handler) => listen(createTcpServer(handler));

export async function ask(url, options) {
  const response = await fetch(url, { headers: { authorization: "Bearer hunter2", cookie: "id=hunter2" }, ...options });
  return response.text();
}
