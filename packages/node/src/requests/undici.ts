// undici may dispatch a request long after its call, and in another request's context: when a full pool has room again,
// and for a retry or a redirect.

import { type Context, framesBelow } from "@logseam/core/protocol";
import { runIn, store } from "../context/context.js";
import { type ClassPatch, type Method, patchClasses } from "../context/packages.js";

/** The context of the call, by the options that wait in a pool, and by the handlers that dispatch again. */
const contexts = new WeakMap<object, Context | undefined>();
/** How many dispatches of a known undici are on the stack. Those have their call's context. */
let depth = 0;

/** undici's handlers for retries and redirects keep the function with which they dispatch. */
const dispatchesAgain = (handler: unknown): boolean => Object.hasOwn(Object(handler), "dispatch");

const restoring = (dispatch: Method): Method =>
  function (...args) {
    const [options, handler] = args as [object, object];
    if (dispatchesAgain(handler) && !contexts.has(handler)) contexts.set(handler, store().getStore());
    const known = [options, handler].find((each) => contexts.has(each));
    depth++;
    try {
      return known ? runIn(contexts.get(known), () => dispatch.apply(this, args)) : dispatch.apply(this, args);
    } finally {
      depth--;
    }
  };

const noting = (enqueue: Method): Method =>
  function (options, ...rest) {
    // A copy, since the program may use one object for many requests.
    const own = { ...(options as object) };
    contexts.set(own, store().getStore());
    return enqueue.call(this, own, ...rest);
  };

const UNDICI = { package: "undici", majors: [5, 6, 7, 8] };

export const UNDICI_PATCHES: readonly ClassPatch[] = [
  { ...UNDICI, file: /^lib\/(dispatcher\/)?dispatcher-base\.js$/, methods: ["dispatch"], wrap: restoring },
  { ...UNDICI, file: /^lib\/(dispatcher\/)?pool-base\.js$/, methods: ["Symbol(dispatch)"], wrap: noting },
];

/** Has each known undici dispatch a request in the context of its call. Returns how to undo that. */
export const keepContextInUndici = (): (() => void) => patchClasses(UNDICI_PATCHES);

/**
 * Whether the context is surely that of a request's own call. An undici that could not be patched, such as Node's own,
 * is judged by the stack below `entry`: a pool dispatches straight from its listener for "drain".
 */
export function isCallersContext(request: object, entry: Method): boolean {
  if (depth > 0) return true;
  if (Object.getOwnPropertySymbols(request).some((key) => dispatchesAgain(Reflect.get(request, key)))) return false;
  const frames = framesBelow(entry, 16) as NodeJS.CallSite[];
  const emit = frames.findIndex((frame) => frame.getFileName() === "node:events");
  const nearest = emit < 0 ? [] : frames.slice(Math.max(emit - 3, 0), emit);
  return !nearest.some((frame) => frame.getFunctionName() === "dispatch");
}
