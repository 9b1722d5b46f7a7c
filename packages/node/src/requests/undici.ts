// undici may dispatch a request long after its call, and in another request's context: when a full pool has room again,
// and for a retry or a redirect.

import { type Context, framesBelow } from "@logseam/core/protocol";
import { runIn, store } from "../context/context.js";
import { type ClassPatch, type Method, patchClasses } from "../context/packages.js";

/**
 * The context of the call that made a request. The key is the request's options, while the request waits in a pool, or
 * its handler, if that may dispatch again for a retry or a redirect.
 */
const callerContexts = new WeakMap<object, Context | undefined>();
/**
 * How many patched `dispatch` calls are on the stack. Inside one, the context is that of the call that made the
 * request.
 */
let patchedDispatchDepth = 0;

/** Whether a handler is one of undici's for retries or redirects, which keep a `dispatch` function as a property. */
const dispatchesAgain = (handler: unknown): boolean => Object.hasOwn(Object(handler), "dispatch");

const restoringContext = (dispatch: Method): Method =>
  function (...args) {
    const [options, handler] = args as [object, object];
    if (dispatchesAgain(handler) && !callerContexts.has(handler)) callerContexts.set(handler, store().getStore());
    const known = [options, handler].find((each) => callerContexts.has(each));
    patchedDispatchDepth++;
    try {
      return known ? runIn(callerContexts.get(known), () => dispatch.apply(this, args)) : dispatch.apply(this, args);
    } finally {
      patchedDispatchDepth--;
    }
  };

const notingContext = (enqueue: Method): Method =>
  function (options, ...rest) {
    // A copy, since the program may use one object for many requests.
    const own = { ...(options as object) };
    callerContexts.set(own, store().getStore());
    return enqueue.call(this, own, ...rest);
  };

const UNDICI = { package: "undici", majors: [5, 6, 7, 8] };

export const UNDICI_PATCHES: readonly ClassPatch[] = [
  { ...UNDICI, file: /^lib\/(dispatcher\/)?dispatcher-base\.js$/, methods: ["dispatch"], wrap: restoringContext },
  { ...UNDICI, file: /^lib\/(dispatcher\/)?pool-base\.js$/, methods: ["Symbol(dispatch)"], wrap: notingContext },
];

/**
 * Makes each supported copy of undici dispatch a request in its caller's context. Returns a function that undoes it.
 */
export const keepContextInUndici = (): (() => void) => patchClasses(UNDICI_PATCHES);

/**
 * Whether the current context is certainly that of the call which made the request. For an undici that could not be
 * patched, such as Node's own, the stack below `entry` decides: a dispatch straight from an event listener means that a
 * pool is sending a queued request on "drain", perhaps in another request's context.
 */
export function isCallersContext(request: object, entry: Method): boolean {
  if (patchedDispatchDepth > 0) return true;
  if (Object.getOwnPropertySymbols(request).some((key) => dispatchesAgain(Reflect.get(request, key)))) return false;
  const frames = framesBelow(entry, 16) as NodeJS.CallSite[];
  const emit = frames.findIndex((frame) => frame.getFileName() === "node:events");
  const nearest = emit < 0 ? [] : frames.slice(Math.max(emit - 3, 0), emit);
  return !nearest.some((frame) => frame.getFunctionName() === "dispatch");
}
