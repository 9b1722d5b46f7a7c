import { fork } from "node:child_process";
import { once } from "node:events";
import autocannon from "autocannon";
import { pathOf } from "./processes.js";

/** Starts server.js on a free loopback port, and loads it from this process. */
export async function requestsPerSecond(logger) {
  const server = fork(pathOf("server.js"), [logger]);
  try {
    const [url] = await once(server, "message");
    const { requests, errors, non2xx } = await autocannon({ url, connections: 10, pipelining: 10, duration: 4 });
    server.send("lines");
    const [lines] = await once(server, "message");
    if (errors || non2xx || lines < 2 * requests.total) {
      throw new Error(`${requests.total} requests gave ${errors + non2xx} failures and ${lines} records`);
    }
    // The best second: the first ones go to warming up.
    return { rate: requests.max };
  } finally {
    server.kill();
  }
}
