/**
 * Whether this is pino's own `err` serializer, which flattens causes to text and throws on a frozen error.
 * Its name alone could be an app's, and a minifier shortens it, so its text counts too.
 */
export function isStockErrSerializer(serializer: (value: unknown) => unknown): boolean {
  return /^function (errSerializer\d*|[\w$]{1,3}) ?\(.*\.aggregateErrors ?=.*\.raw ?=/s.test(String(serializer));
}
