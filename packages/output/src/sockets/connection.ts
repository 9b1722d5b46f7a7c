import type { Socket } from "node:dgram";
import { connect } from "node:net";

/** Where to send records. */
export type Address = { network: "tcp" | "udp"; host: string; port: number } | { network: "unix"; path: string };

/** One attempt to reach the peer. It does not keep the process alive, except while it connects or sends. */
export interface Connection {
  /** Sends one record, and says whether the operating system has it already. If not, `sent` or `lost` follows. */
  send(text: string): boolean;
  /** Whether the connection can take a record now. If not, it calls `ready` later. */
  canSend(): boolean;
  close(): void;
}

export interface Events {
  ready(): void;
  sent(): void;
  lost(error: Error): void;
  /** A datagram has met a closed port, or could not be sent. `dropped` is 0 in the first case and 1 in the second. */
  refused(error: Error, dropped: number): void;
}

export function openConnection(address: Address, events: Events): Connection {
  if (address.network === "udp") return openDatagrams(address.host, address.port, events);
  const socket = connect(
    address.network === "unix" ? { path: address.path } : { host: address.host, port: address.port },
  );
  socket.unref().setKeepAlive(true, 30_000).on("connect", events.ready).on("error", events.lost);
  // Only a socket that is being read notices that its peer has hung up. Otherwise the next record would be lost.
  socket.resume().on("end", () => events.lost(new Error("the peer closed the connection")));

  // Records are written one at a time, so that at an exit or a broken connection it is known exactly which were sent.
  let isWaiting = false;
  const onWritten = (error?: Error | null): void => {
    if (error) events.lost(error);
    else if (isWaiting && socket.writableLength === 0 && !socket.errored) {
      isWaiting = false;
      events.sent();
    }
  };
  return {
    send(text) {
      socket.write(text, onWritten);
      isWaiting = socket.writableLength > 0 || Boolean(socket.errored) || socket.destroyed;
      return !isWaiting;
    },
    canSend: () => !socket.connecting && !isWaiting,
    close: () => socket.destroy(),
  };
}

/** How many datagrams may await their callback. Each takes memory until the event loop turns. */
const MAX_UNCONFIRMED = 1024;

function openDatagrams(host: string, port: number, events: Events): Connection {
  let socket: Socket | undefined;
  let isOpen = false;
  let isClosed = false;
  let sending = 0;
  const start = async (): Promise<void> => {
    // These modules are loaded late, because most programs never need them and loading slows the start.
    const [{ createSocket }, { lookup }] = await Promise.all([import("node:dgram"), import("node:dns/promises")]);
    const found = await lookup(host, { all: true });
    if (isClosed) return;
    // Prefer the host's IPv4 address, as most syslog servers listen only there.
    const target = found.find(({ family }) => family === 4) ?? found[0];
    if (!target) throw new Error(`${host} has no address`);
    // The socket is connected, because only then does the system say that nobody listens on the port.
    socket = createSocket(target.family === 6 ? "udp6" : "udp4").unref();
    socket.on("error", (error) => (isOpen ? events.refused(error, 0) : events.lost(error)));
    socket.connect(port, target.address, (error?: Error) => {
      isOpen = !error;
      if (error) events.lost(error);
      else events.ready();
    });
  };
  start().catch(events.lost);
  const onSent = (error: Error | null): void => {
    if (error) events.refused(error, 1);
    if (--sending === 0) events.ready();
  };
  return {
    send(text) {
      sending++;
      socket?.send(text, onSent);
      return true;
    },
    canSend: () => isOpen && sending < MAX_UNCONFIRMED,
    close() {
      isClosed = true;
      socket?.close();
    },
  };
}
