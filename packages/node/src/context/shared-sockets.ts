// A socket keeps the asynchronous context of the code that opened it. If that was a backend's transport, every callback on
// the socket would pass for the backend's, and what the program prints there would not be captured.
import { Socket } from "node:net";
import { withMark } from "@logseam/core/internal";
import { isWriting } from "@logseam/core/protocol";
import { replace } from "@logseam/runtime";

type Method = (...args: unknown[]) => never;

/** A transport that prints at each answer would loop, so the mark comes back after this many of its writes in a row. */
const MAX_BACKEND_WRITES = 100;

/** Lifts the mark from a socket's data once the program has written to it too. */
function watch(socket: Socket): void {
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
    // First, since connecting puts the stock `write` back.
    const result = connect.apply(this, args);
    if (isWriting() && isUnwatched) watch(this);
    return result;
  });
}
