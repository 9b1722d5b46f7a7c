import { checkOptions, refuse } from "@logseam/core/protocol";
import { cleanSetting, markDeliveryUnsure } from "@logseam/runtime";
import { withHome } from "../files/settings.js";
import type { Output } from "../streams/outputs.js";
import type { Address } from "./connection.js";
import { Sender } from "./sender.js";

/** The peer of a `socketOutput`, and how much may wait for it. */
export type SocketOptions = Address & {
  /** How many bytes may wait for the peer. Past that, new records are dropped and counted. 8 MiB by default. */
  maxBuffer?: number | undefined;
  /** How long a connect, or a send that holds up `close()` or an exit, may make no progress. 3000 ms by default. */
  timeout?: number | undefined;
};

/** An Output to a socket. */
export interface SocketOutput extends Output {
  write(text: string): void;
  /**
   * Waits until the operating system has every earlier record. It rejects if some were dropped since the last flush.
   */
  flush(): Promise<void>;
  /** Sends the waiting records, if the peer accepts them, and closes the connection. */
  close(): Promise<void>;
}

/**
 * Sends records over TCP, UDP or a Unix socket. While the peer is unreachable, records wait in a buffer and the output
 * reconnects with back-off.
 */
export function socketOutput(options: SocketOptions): SocketOutput {
  const network = options?.network;
  if (network !== "tcp" && network !== "udp" && network !== "unix") {
    refuse("socketOutput", network, '"tcp", "udp" or "unix" as network');
  }
  checkOptions("socketOutput", options, [
    "network",
    ...(network === "unix" ? ["path"] : ["host", "port"]),
    "maxBuffer",
    "timeout",
  ]);
  if (options.network === "unix") {
    if (typeof options.path !== "string" || !options.path) refuse("socketOutput", options.path, "the socket's path");
  } else {
    const { host, port } = options;
    if (typeof host !== "string" || !host) refuse("socketOutput", host, "a host name or address as host");
    if (!Number.isInteger(port) || port < 1 || port > 65535)
      refuse("socketOutput", port, "a number from 1 to 65535 as port");
  }
  const { maxBuffer = 8 * 1024 * 1024, timeout = 3000, ...address } = options;
  for (const amount of [maxBuffer, timeout]) {
    if (!(Number.isFinite(amount) && amount > 0))
      refuse("socketOutput", amount, "numbers above 0 as maxBuffer and timeout");
  }

  if (address.network === "unix") address.path = withHome(cleanSetting(address.path) || address.path);
  // An IPv6 address is often written in brackets.
  else address.host = cleanSetting(address.host).replace(/^\[(.*)\]$/, "$1") || address.host;

  markDeliveryUnsure();
  const sender = new Sender(address, maxBuffer, timeout);
  return { write: (text) => sender.write(text), flush: () => sender.flush(), close: () => sender.close() };
}
