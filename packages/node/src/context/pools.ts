// A database client runs a callback when a socket has data, or when another request releases a connection. The callback
// would then have the context of whichever request opened the socket or released the connection. These patches restore
// the caller's context. Only Logseam's context is restored, so the program's own AsyncLocalStorage sees no change.

import { withMark } from "@logseam/core/internal";
import { isPlain, isWriting } from "@logseam/core/protocol";
import { captureOnce, undoAll } from "@logseam/runtime";
import { runIn, store } from "./context.js";
import { type ClassPatch, type Method, patchClasses } from "./packages.js";
import { unmarkSharedSockets } from "./shared-sockets.js";

function bindToContext(callback: Method): Method {
  const context = store().getStore();
  // A backend's transport may share the pool with the program. Only callbacks that the backend passed are marked as the
  // backend's, so that what the program's callbacks print is still captured.
  const isBackendCall = isWriting();
  return function (...args) {
    return withMark(isBackendCall, () => runIn(context, () => callback.apply(this, args)));
  };
}

/**
 * Makes a wrapper that binds a method's callbacks to the caller's context. A query object may also hold a callback,
 * under `key`.
 */
function bindingCallbacks(key?: string): ClassPatch["wrap"] {
  const bind = (arg: unknown): unknown => {
    if (typeof arg === "function") return bindToContext(arg as Method);
    const callback = key && typeof arg === "object" && arg && Object.getOwnPropertyDescriptor(arg, key)?.value;
    if (typeof callback !== "function") return arg;
    // A plain object belongs to the program, which may reuse it, so it is copied. Any other object is the client's,
    // made for this one query, and is changed in place.
    const query = isPlain(arg) && !arg.submit ? { ...arg } : arg;
    Reflect.set(query as object, key as string, bindToContext(callback));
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

/**
 * Gives the callbacks of pg, mysql2 and mysql the context of the call that passed them. Returns a function that undoes
 * it.
 */
export function capturePools(): () => void {
  return captureOnce("pools", true, () => undoAll([patchClasses(POOL_PATCHES), unmarkSharedSockets()]));
}
