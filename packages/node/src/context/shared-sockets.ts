// Code that a backend's write starts carries a mark in its asynchronous context, and captures ignore what marked code
// prints. A socket keeps the context of the code that opened it. If a backend's transport opened a socket that the
// program also uses, every callback on the socket would carry the mark, and what the program prints there would not be
// captured.
import { Socket } from "node:net";
import { withMark } from "@logseam/core/internal";
import { isWriting } from "@logseam/core/protocol";
import { replace } from "@logseam/runtime";

type Method = (...args: unknown[]) => never;

/**
 * The mark comes back after this many writes in a row by the backend. Otherwise a transport that prints at each
 * response would loop forever, since its output would be captured and sent again.
 */
const MAX_BACKEND_WRITES = 100;

/**
 * Removes the backend's mark from a socket's "data" and "readable" events, once the program has written to the socket
 * too.
 */
function unmarkWhenShared(socket: Socket): void {
  const inherited = (method: "write" | "emit"): Method => Object.getPrototypeOf(socket)[method];
  let writesLeft = 0;
  let isReading = false;
  socket.write = (...args: unknown[]) => {
    if (isWriting() || isReading) writesLeft--;
    else writesLeft = MAX_BACKEND_WRITES;
    return inherited("write").apply(socket, args);
  };
  socket.emit = (...args: unknown[]) => {
    const emit = (): boolean => inherited("emit").apply(socket, args);
    if (writesLeft <= 0 || (args[0] !== "data" && args[0] !== "readable")) return emit();
    isReading = true;
    try {
      return withMark(false, emit);
    } finally {
      isReading = false;
    }
  };
}

/** Watches each socket that a backend opens while it writes. Returns how to stop. */
export function unmarkSharedSockets(): () => void {
  const connect = Socket.prototype.connect as Method;
  return replace(Socket.prototype, "connect", function (this: Socket, ...args: unknown[]) {
    const isUnwatched = !Object.hasOwn(this, "emit");
    // Connect before wrapping `write`, since `connect` puts the original `write` back.
    const result = connect.apply(this, args);
    if (isWriting() && isUnwatched) unmarkWhenShared(this);
    return result;
  });
}
