// A database client runs a callback when a socket has data, or when someone else releases a connection. It would have
// that other request's context. Only our own context is restored, so the program's AsyncLocalStorage sees no change.

import { withMark } from "@logseam/core/internal";
import { isPlain, isWriting } from "@logseam/core/protocol";
import { captureOnce, undoAll } from "@logseam/runtime";
import { runIn, store } from "./context.js";
import { type ClassPatch, type Method, patchClasses } from "./packages.js";
import { unmarkSharedSockets } from "./shared-sockets.js";

function bound(callback: Method): Method {
  const context = store().getStore();
  // A backend's transport may share the pool, and only its own callbacks are the backend's.
  const isMarked = isWriting();
  return function (...args) {
    return withMark(isMarked, () => runIn(context, () => callback.apply(this, args)));
  };
}

/** Binds a method's callbacks. A query may also bring its own, under `key`. */
function bindingCallbacks(key?: string): ClassPatch["wrap"] {
  const bind = (arg: unknown): unknown => {
    if (typeof arg === "function") return bound(arg as Method);
    const callback = key && typeof arg === "object" && arg && Object.getOwnPropertyDescriptor(arg, key)?.value;
    if (typeof callback !== "function") return arg;
    // A plain object is the program's, and may be used again. Any other is the client's, for this one query.
    const query = isPlain(arg) && !arg.submit ? { ...arg } : arg;
    Reflect.set(query as object, key as string, bound(callback));
    return query;
  };
  return (original) =>
    function (...args) {
      return original.apply(this, args.map(bind));
    };
}

export const POOL_PATCHES: readonly ClassPatch[] = [
  {
    package: "pg",
    majors: [8],
    file: /^lib\/client\.js$/,
    methods: ["connect", "query", "end"],
    wrap: bindingCallbacks("callback"),
  },
  {
    package: "pg-pool",
    majors: [3],
    file: /^index\.js$/,
    methods: ["connect", "query", "end"],
    wrap: bindingCallbacks(),
  },
  {
    package: "mysql2",
    majors: [3],
    file: /^lib\/(base\/)?(connection|pool)\.js$/,
    // Every query, statement and ping passes through addCommand.
    methods: ["addCommand", "connect", "getConnection", "end"],
    wrap: bindingCallbacks("onResult"),
  },
  {
    package: "mysql",
    majors: [2],
    file: /^lib\/(Connection|Pool)\.js$/,
    methods: ["query", "ping", "statistics", "changeUser", "connect", "getConnection", "end"],
    wrap: bindingCallbacks("_callback"),
  },
];

/** Gives the callbacks of pg, mysql2 and mysql the context of the call that passed them. Returns a function that undoes it. */
export function capturePools(): () => void {
  return captureOnce("pools", true, () => undoAll([patchClasses(POOL_PATCHES), unmarkSharedSockets()]));
}
