// Loads the servers from this process.
import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { type Results, type Runner, type Turn, takeTurns, withRunners } from "./race.js";

const CONNECTIONS = 10;
const PIPELINED = 10;
const VOLLEY = CONNECTIONS * PIPELINED;
const REQUEST = "GET / HTTP/1.1\r\nhost: 127.0.0.1\r\n\r\n";
const REQUESTS = REQUEST.repeat(PIPELINED);

function volley(socket: Socket): Promise<void> {
  return new Promise((resolve, reject) => {
    let text = "";
    socket.once("close", reject).on("data", (chunk) => {
      text += chunk;
      if (text.split('{"ok":true}').length <= PIPELINED) return;
      socket.off("close", reject).removeAllListeners("data");
      resolve();
    });
    socket.write(REQUESTS);
  });
}

/** Sends at least this many requests, and returns the server's CPU time for that many. */
function turnOf(server: Runner): Turn {
  const ask = async (task: string): Promise<number> => (await server.run(task)).figure;
  return async (count) => {
    const port = await ask("port");
    const sockets = Array.from({ length: CONNECTIONS }, () => connect(port, "127.0.0.1").setEncoding("latin1"));
    await Promise.all(sockets.map((socket) => once(socket, "connect")));
    const volleys = Math.ceil(count / VOLLEY);
    const [lines, before] = [await ask("lines"), await ask("cpu")];
    await Promise.all(
      sockets.map(async (socket) => {
        for (let left = volleys; left > 0; left--) await volley(socket);
      }),
    );
    const time = (await ask("cpu")) - before;
    for (const socket of sockets) socket.destroy();
    if ((await ask("lines")) - lines < volleys * VOLLEY) throw new Error("the server has not logged each request");
    return (time * count) / (volleys * VOLLEY);
  };
}

export function raceServers(kind: string, variants: string[]): Promise<Results> {
  const contenders = Object.fromEntries(variants.map((variant) => [variant, ["servers", kind, variant]]));
  return withRunners(contenders, async (runners) => {
    const turns = Object.fromEntries(Object.entries(runners).map(([name, runner]) => [name, turnOf(runner)]));
    return { request: await takeTurns(turns, { length: 80, turns: 21, warmUp: 20 }) };
  });
}

/** Express with `debugOnError`: the time of 100,000 requests against that of 10,000, and what they leave on the heap. */
export function growthOfRequests(): Promise<{ time: number; heap: number }> {
  return withRunners({ server: ["servers", "Express", "debugOnError"] }, async (runners) => {
    const server = runners.server as Runner;
    const turn = turnOf(server);
    await turn(20_000);
    const few = await turn(10_000);
    const before = (await server.run("heap")).figure;
    const time = (await turn(100_000)) / few;
    return { time, heap: (await server.run("heap")).figure - before };
  });
}

/** The time within which 99 of 100 requests are answered, in milliseconds, when each connection sends one at a time. */
async function latency(server: Runner, count: number): Promise<number> {
  const port = (await server.run("port")).figure;
  const times: number[] = [];
  const ask = async (): Promise<void> => {
    const socket = connect(port, "127.0.0.1").setEncoding("latin1");
    while (times.length < count) {
      const start = performance.now();
      socket.write(REQUEST);
      // So small an answer comes in one piece.
      await once(socket, "data");
      times.push(performance.now() - start);
    }
    socket.destroy();
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, ask));
  return times.sort((a, b) => a - b)[Math.floor(0.99 * times.length)] ?? Number.NaN;
}

export interface Steadiness {
  latency: number;
  /** The most memory that the process has held, in bytes: after 20,000 requests, and after ten times as many. */
  peaks: [number, number];
  /** What the heap has kept of those later requests. */
  growth: number;
}

export function steadinessOf(kind: string, variant: string): Promise<Steadiness> {
  return withRunners({ server: ["servers", kind, variant] }, async (runners) => {
    const server = runners.server as Runner;
    const ask = async (task: string): Promise<number> => (await server.run(task)).figure;
    await turnOf(server)(20_000);
    const [early, heap] = [await ask("peak"), await ask("heap")];
    await turnOf(server)(180_000);
    const [late, growth] = [await ask("peak"), (await ask("heap")) - heap];
    return { latency: await latency(server, 10_000), peaks: [early, late], growth };
  });
}
