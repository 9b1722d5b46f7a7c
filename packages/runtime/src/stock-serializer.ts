type Serializer = (value: unknown) => unknown;

const v8Error = Error as {
  stackTraceLimit?: number | undefined;
  captureStackTrace?(target: object, below: unknown): void;
};
const isStockBySerializer = new WeakMap<Serializer, boolean>();

/**
 * Whether a function is pino's own `err` serializer, which flattens causes to text and throws on a frozen error. It is
 * recognised by its result for an empty error. An app's serializer that wraps pino's gives the same result, and is told
 * apart by the extra frame on the stack.
 */
export function isStockErrSerializer(serializer: Serializer): boolean {
  if (serializer.length !== 1 || !Object.hasOwn(serializer, "prototype")) return false;
  // Check the source before calling the function, since an app's serializer must not be called with an error that never
  // happened. pino's source mentions the property `aggregateErrors`, which no minifier renames.
  if (!isStockBySerializer.has(serializer))
    isStockBySerializer.set(serializer, /aggregateErrors|\[native code]/.test(String(serializer)) && probe(serializer));
  return isStockBySerializer.get(serializer) as boolean;
}

function probe(serializer: Serializer): boolean {
  const depthBelow = (entry: unknown): number => {
    const trace = { stack: "" };
    v8Error.captureStackTrace?.(trace, entry);
    return String(trace.stack).split("\n").length;
  };
  let depth = 0;
  function get(): undefined {
    depth = depthBelow(get);
  }
  const error = Object.defineProperty(new Error(), "errors", { get });
  const limit = v8Error.stackTraceLimit;
  try {
    Reflect.set(v8Error, "stackTraceLimit", Infinity);
    const result = serializer(error) as { raw?: unknown };
    // If the serializer read `errors` itself, the getter saw just two more frames than are below `probe`: that of
    // `probe`, and the serializer's.
    return (
      result.raw === error && Object.keys(result).join() === "type,message,stack" && depth === depthBelow(probe) + 2
    );
  } catch {
    return false;
  } finally {
    Reflect.set(v8Error, "stackTraceLimit", limit);
  }
}
