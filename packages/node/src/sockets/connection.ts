import { createSocket, type Socket } from "node:dgram";
import { lookup } from "node:dns";
import { connect } from "node:net";

/** Where to send records. */
export type Address = { network: "tcp" | "udp"; host: string; port: number } | { network: "unix"; path: string };

/** One attempt to reach the peer. It does not keep the process alive, except while it connects or sends. */
export interface Connection {
  /** Calls `done` once the operating system has the bytes, or with an error. Sends complete in order. */
  send(text: string, done: (error?: Error | null) => void): void;
  /** Whether it is best to send no more until some sends are done. */
  isBusy(): boolean;
  close(): void;
}

interface Events {
  ready(): void;
  lost(error: Error): void;
}

export function openConnection(address: Address, events: Events): Connection {
  if (address.network === "udp") return openDatagrams(address.host, address.port, events);
  const socket = connect(
    address.network === "unix" ? { path: address.path } : { host: address.host, port: address.port },
  );
  socket.unref().setKeepAlive(true, 30_000).on("connect", events.ready).on("error", events.lost);
  // Reading is how a peer that hangs up is noticed before the next record is lost to it.
  socket.resume().on("end", () => events.lost(new Error("the peer closed the connection")));
  return {
    send: (text, done) => socket.write(text, done),
    isBusy: () => socket.writableNeedDrain,
    close: () => socket.destroy(),
  };
}

function openDatagrams(host: string, port: number, events: Events): Connection {
  let socket: Socket | undefined;
  let address = host;
  let isClosed = false;
  let sending = 0;
  // IPv4 if the name has it: nothing would tell us that the peer does not listen on the other.
  lookup(host, { all: true }, (error, found) => {
    if (isClosed) return;
    const target = found?.find(({ family }) => family === 4) ?? found?.[0];
    if (!target) return events.lost(error ?? new Error(`${host} has no address`));
    address = target.address;
    socket = createSocket(target.family === 6 ? "udp6" : "udp4")
      .unref()
      .on("error", events.lost);
    events.ready();
  });
  return {
    send(text, done) {
      sending++;
      socket?.send(text, port, address, (error) => {
        sending--;
        done(error);
      });
    },
    isBusy: () => sending >= 64,
    close() {
      isClosed = true;
      socket?.close();
    },
  };
}
