import type { LoggerFactory, LogRecord } from "@logseam/core";
import { addDetails, checkFactory, put, refuse } from "@logseam/core/protocol";
import { Encoder, type Plain, REDACTED } from "@logseam/encode";
import { type Serialized, serializedValues } from "@logseam/runtime";
import { type Paths, Patterns, type Verdict } from "../secrets/patterns.js";
import { SECRETS } from "../secrets/secrets.js";
import { isSecretAfter } from "../secrets/text-pairs.js";

type Fields = Record<string, unknown>;

const owns = {}.hasOwnProperty;
/** How deep and wide the quick look goes. Anything larger is encoded first, which has the limits and finds cycles. */
const QUICK_DEPTH = 4;
const QUICK_WIDTH = 16;

/**
 * Replaces secrets with `"[Redacted]"`. A bare key, `"password"`, matches at any depth and in text, and `"*token"` any key that ends so.
 * A path, `"req.headers.*"`, starts at the top of the fields, and `*` stands for any one key or index. Letter case never
 * matters. A RegExp masks its matches in the message and in every string, but for a group named `keep` at their start.
 */
export function redact(factory: LoggerFactory, patterns: readonly (string | RegExp)[]): LoggerFactory {
  checkFactory("redact", factory);
  if (!Array.isArray(patterns)) refuse("redact", patterns, 'an array, such as [...SECRETS, "card", "req.headers.*"]');
  // The user's patterns are checked at once. The stock ones take milliseconds to prepare, which waits for a record.
  let ready = patterns === SECRETS ? undefined : new Patterns(patterns);
  const parsed = (): Patterns => {
    ready ??= new Patterns(patterns);
    return ready;
  };

  // A message is usually a literal, so the same one often comes many times in a row.
  let lastMessage = "";
  let lastMasked = "";
  const clean = (record: LogRecord): LogRecord => {
    if (record.message !== lastMessage) [lastMessage, lastMasked] = [record.message, parsed().mask(record.message)];
    const message = lastMasked;
    const fields = maskFields(parsed(), record.fields);
    return fields === record.fields && message === record.message ? record : { ...record, message, fields };
  };
  const serialized = serializedValues();
  return (name, level) => {
    const sink = factory(name, level);
    return {
      enabled: (other) => sink.enabled(other),
      write(record) {
        const cleaned = clean(record);
        const { current } = serialized;
        if (!current) return sink.write(cleaned);
        serialized.current = afterMasking(current, parsed(), record.fields, cleaned.fields);
        try {
          return sink.write(cleaned);
        } finally {
          serialized.current = current;
        }
      },
      flush: () => sink.flush?.(),
    };
  };
}

/** A backend's serializer may replace a bridge's and read the original value, so its result has to be masked as well. */
function afterMasking(
  done: Serialized,
  patterns: Patterns,
  before: Readonly<Fields>,
  after: Readonly<Fields>,
): Serialized {
  const { key, original, result, isDefault, next } = done;
  return {
    key,
    original,
    result: before[key] === result ? after[key] : result,
    isDefault,
    mask: (other) => maskFields(patterns, { [key]: done.mask ? done.mask(other) : other })[key],
    next: next && afterMasking(next, patterns, before, after),
  };
}

/** Whether a member is named as a secret by its neighbour: `{ name: "Cookie", value }`, or `["--password", value]`. */
function isNamedSecret(patterns: Patterns, owner: object, key: string, value: unknown): boolean {
  if (Array.isArray(owner)) {
    const name = typeof value === "string" && owner[Number(key) - 1];
    const test = typeof name === "string" && patterns.testFor(name);
    return test ? isSecretAfter(name as string, test, value as string) && test(value) : false;
  }
  if (key !== "value" && key !== "Value") return false;
  const { name, Name, key: lower, Key, field } = owner as Fields;
  return [name, Name, lower, Key, field].some((each) => typeof each === "string" && patterns.testFor(each)?.(value));
}

/** The fields themselves if they hold no secret, or else a masked copy. */
function maskFields(patterns: Patterns, fields: Readonly<Fields>): Readonly<Fields> {
  let copy: Fields | undefined;
  let encoder: Encoder | undefined;
  for (const key in fields) {
    if (!owns.call(fields, key)) continue;
    const value = fields[key];
    const verdict = patterns.enter(key, patterns.paths);
    let masked = value;
    if (verdict.test?.(value) || (key === "value" && isNamedSecret(patterns, fields, key, value))) masked = REDACTED;
    else if (typeof value === "string") masked = patterns.mask(value);
    else if (
      typeof value === "object" &&
      value !== null &&
      !isPlainlyClean(patterns, value, verdict.paths, QUICK_DEPTH)
    ) {
      // What is searched is what would be written. The original goes on only if all of it was seen and is clean.
      // The copy keeps its class, for a serializer or format that goes by that to leave out other secrets.
      encoder ??= new Encoder("instance", "class");
      encoder.partial = false;
      const holder = { data: encoder.encode(value) ?? null };
      if (maskValue(patterns, holder, "data", verdict) || encoder.partial) masked = holder.data;
    }
    if (Object.is(masked, value)) continue;
    copy ??= addDetails({}, fields);
    put(copy, key, masked);
  }
  return copy ?? fields;
}

/** Whether a small object literal or list holds no secret. It saves the copy that most values would need for nothing. */
function isPlainlyClean(patterns: Patterns, value: object, open: Paths, depth: number): boolean {
  try {
    const isList = Array.isArray(value);
    if (depth === 0 || (!isList && value.constructor !== Object) || "toJSON" in value) return false;
    // A list needs the full search if it may hold name and value pairs, or if a path pattern may lead through an index.
    if (isList && (open.length > 0 || value.length > QUICK_WIDTH || Array.isArray(value[0]))) return false;
    let room = QUICK_WIDTH;
    for (const key in value) {
      const item = (value as Fields)[key];
      const verdict = patterns.enter(key, open);
      if (room-- === 0 || verdict.test?.(item) || isNamedSecret(patterns, value, key, item)) return false;
      if (
        typeof item === "string"
          ? patterns.mask(item) !== item
          : typeof item === "object" && item !== null && !isPlainlyClean(patterns, item, verdict.paths, depth - 1)
      )
        return false;
    }
    return true;
  } catch {
    return false;
  }
}

/** Masks one member of encoded data in place, and says whether it held a secret. */
function maskValue(patterns: Patterns, owner: Record<string, Plain>, key: string, verdict: Verdict): boolean {
  const data = owner[key];
  const isSecret = verdict.test?.(data) || isNamedSecret(patterns, owner, key, data);
  if (isSecret || typeof data === "string") {
    const masked = isSecret ? REDACTED : patterns.mask(data as string);
    if (masked !== data) put(owner, key, masked);
    return masked !== data;
  }
  if (typeof data !== "object" || data === null) return false;

  // A Map with a key that is no string was encoded as pairs, and headers often come as pairs.
  const isPairs =
    Array.isArray(data) && data.every((item) => item === "[Truncated]" || (Array.isArray(item) && item.length === 2));
  let found = false;
  for (const [inner, value] of Object.entries(data)) {
    found = maskValue(patterns, data as never, inner, patterns.enter(inner, verdict.paths)) || found;
    if (isPairs && Array.isArray(value) && typeof value[0] !== "object") {
      const byName = patterns.enter(String(value[0]), verdict.paths);
      // A pair's value is searched again only if its name adds a rule, or nested pairs would take exponential time.
      if (byName.paths.length > 0 || byName.test?.(value[1]))
        found = maskValue(patterns, value as never, "1", byName) || found;
    }
  }
  return found;
}
