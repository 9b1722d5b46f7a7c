// The far ends of the outputs. Each has the `output` that leads to it, as source text, and `text()`, which is what has arrived.
import { execFileSync } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { closeSync, constants, openSync, readdirSync, readFileSync } from "node:fs";
import { createServer, Socket } from "node:net";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { eventually } from "./trial.js";

const HOST = "127.0.0.1";

/** A real pipe, as a shell makes. What `spawn` calls a pipe is a socket. Nothing reads it until `resume`. */
export function pipe(trial) {
  const path = join(trial.folder(), "pipe");
  execFileSync("mkfifo", [path]);
  const readEnd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  let writeEnd = openSync(path, "w");
  const chunks = [];
  let reader;
  const closeWriteEnd = () => {
    if (writeEnd !== undefined) closeSync(writeEnd);
    writeEnd = undefined;
  };
  const peer = {
    path,
    fd: writeEnd,
    text: () => String(Buffer.concat(chunks)),
    resume() {
      reader ??= new Socket({ fd: readEnd, writable: false }).on("data", (chunk) => chunks.push(chunk));
    },
    async stop() {
      peer.resume();
      if (!reader.closed) await once(reader.destroy(), "close");
    },
    /** Everything, once the program has ended. */
    async all() {
      closeWriteEnd();
      peer.resume();
      if (!reader.closed) await once(reader, "close");
      return peer.text();
    },
  };
  trial.after(() => peer.stop().then(closeWriteEnd));
  return peer;
}

const socketOutput = (address) => (options) => `socketOutput(${JSON.stringify({ ...address, ...options })})`;

let nextPort = 0;
/** Below the range that the system hands out, so that nobody is given the port while its server is down. */
async function onFreePort(listen) {
  for (;;) {
    const port = 20_000 + ((process.pid * 101 + nextPort++) % 10_000);
    try {
      await listen(port);
      return port;
    } catch (error) {
      if (error.code !== "EADDRINUSE") throw error;
    }
  }
}

/** A TCP or Unix server that can stop, and start again at the same address. It reads nothing until `resume`. */
export async function server(trial, network) {
  const connections = [];
  let isReading = false;
  const listener = createServer({ pauseOnConnect: true }, (socket) => {
    const chunks = [];
    connections.push({ socket, chunks });
    socket.on("error", () => {}).on("data", (chunk) => chunks.push(chunk));
    if (isReading) socket.resume();
  });
  const listen = (where) => once(listener.listen(where), "listening");
  const address =
    network === "unix"
      ? { path: join(trial.folder(), "log.sock") }
      : { host: HOST, port: await onFreePort((port) => listen({ host: HOST, port })) };
  if (network === "unix") await listen(address);
  const peer = {
    address,
    connections,
    output: socketOutput({ network, ...address }),
    text: () => connections.map(({ chunks }) => String(Buffer.concat(chunks))).join("\n"),
    resume() {
      isReading = true;
      for (const { socket } of connections) socket.resume();
    },
    start: () => listen(address),
    stop() {
      for (const { socket } of connections) socket.destroy();
      return new Promise((resolve) => listener.close(resolve));
    },
    async all() {
      peer.resume();
      if (listener.listening) {
        // Connections are accepted in order, so once this one is, all of the program's have been.
        const last = new Socket().connect(address).end("\n");
        await once(last.resume(), "close");
      }
      await eventually(() => expect(connections.every(({ socket }) => socket.closed)).toBe(true));
      return peer.text();
    },
  };
  trial.after(peer.stop);
  return peer;
}

export async function datagrams(trial) {
  const received = [];
  let socket;
  const bind = (port) => {
    socket = createSocket("udp4").on("message", (data) => received.push(String(data)));
    return once(socket.bind(port, HOST), "listening");
  };
  const port = await onFreePort(bind);
  const peer = {
    address: { host: HOST, port },
    output: socketOutput({ network: "udp", host: HOST, port }),
    text: () => received.join(""),
    resume() {},
    start: () => bind(port),
    async stop() {
      if (socket) await once(socket.close(), "close");
      socket = undefined;
    },
    async all() {
      // Datagrams on loopback keep their order, so this one comes last.
      socket?.send("\n", port, HOST);
      if (socket) await eventually(() => expect(received.at(-1)).toBe("\n"));
      return peer.text();
    },
  };
  trial.after(peer.stop);
  return peer;
}

/** The text of a log's files, oldest first. A kill can leave a draft, or an old file beside its finished archive. */
export function readLog(folder) {
  const names = readdirSync(folder).sort();
  const old = names.filter((name) => name !== "app.log" && !name.endsWith(".tmp") && !names.includes(`${name}.gz`));
  return [...old, ...names.filter((name) => name === "app.log")]
    .map((name) => (name.endsWith(".gz") ? gunzipSync : String)(readFileSync(join(folder, name))))
    .join("");
}

export function file(trial, options = {}) {
  const folder = join(trial.folder(), "logs");
  const path = join(folder, "app.log");
  const text = () => readLog(folder);
  const output = () => `fileOutput(${JSON.stringify(path)}, ${JSON.stringify(options)})`;
  return { folder, path, output, text, all: text, resume() {} };
}

export const OUTPUTS = {
  "stdout as a stream": (trial) => ({ ...pipe(trial), output: () => "process.stdout" }),
  stdioOutput: (trial) => ({ ...pipe(trial), output: () => 'stdioOutput("stdout")' }),
  "a file": (trial) => file(trial),
  "a rotating file": (trial) => file(trial, { rotate: { size: 200_000, compress: true } }),
  TCP: (trial) => server(trial, "tcp"),
  UDP: datagrams,
  "a Unix socket": (trial) => server(trial, "unix"),
};

/** The set-up that sends JSON to an output. */
export const writingTo = (output, timeout) =>
  `setLoggerFactory(consoleFactory({ layout: json(), output: ${output} })); flushOnExit({ timeout: ${timeout} });`;

/** Makes one of the OUTPUTS, lets `prepare` do something to it, and starts the program on it. */
export async function connect(trial, name, prepare = (peer) => peer.resume(), { exitTimeout, ...options } = {}) {
  const peer = await OUTPUTS[name](trial);
  await prepare(peer);
  return [await trial.start(writingTo(peer.output(), exitTimeout), { stdout: peer.fd, ...options }), peer];
}
