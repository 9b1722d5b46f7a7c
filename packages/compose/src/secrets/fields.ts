// Finds the secrets among a record's fields, at any depth.
import { addDetails, isError, isPlain, put } from "@logseam/core/protocol";
import { Encoder, type Plain, REDACTED } from "@logseam/encode";
import { isWrittenError, type Lend, liken, TRUNCATED } from "@logseam/encode/internal";
import type { Paths, Patterns, Verdict } from "./patterns.js";
import { isSecretAfter } from "./text-pairs.js";

type Fields = Record<string, unknown>;

const owns = {}.hasOwnProperty;

/**
 * The limits of the quick check in `isPlainlyClean`. A larger value is encoded before it is searched, since the Encoder
 * limits its size and finds cycles.
 */
const QUICK_DEPTH = 4;
const QUICK_WIDTH = 16;

/** The members of an Error that its copy enumerates, although the Error itself usually does not. */
const ERROR_KEYS = ["name", "message", "stack", "cause", "errors"];

/**
 * Makes the encoded copies that are searched for secrets. Each keeps its class, for a serializer or format that checks
 * it.
 */
class SearchedCopier extends Encoder {
  /** Each Error's copy, with its original. */
  private readonly errorCopies: [copy: object, original: Error][] = [];
  private readonly lend: Lend | undefined;

  /** With `lend`, a copy also offers its original's getters and methods. */
  constructor(lend: Lend | undefined) {
    super("instance", "class");
    this.lend = lend;
  }

  protected override object(value: Fields): Plain | undefined {
    if (isWrittenError(value) && !value.toJSON) return this.writtenError(value);
    const copy = super.object(value);
    // A format may read `err.response.headers.etag`, which must not throw because the response has become a summary.
    const isSummary = this.lend && isPlain(value) && isPlain(copy) && "headers" in value && !("headers" in copy);
    if (isSummary) this.disguise(copy, value);
    return copy;
  }

  protected override disguise(copy: object, original: object): void {
    if (!this.lend) super.disguise(copy, original, "class");
    else liken(copy, original, "view", false, this.lend);
    if (this.lend && isError(original) && !("toJSON" in original)) this.errorCopies.push([copy, original]);
  }

  /**
   * Makes the keys of each Error's copy non-enumerable where the original's are. Call this only after the search, which
   * sees enumerable keys only.
   */
  hideErrorKeys(): void {
    for (const [copy, original] of this.errorCopies.splice(0)) {
      const hidden = ERROR_KEYS.filter((key) => key in copy && !{}.propertyIsEnumerable.call(original, key));
      for (const key of hidden) if (owns.call(copy, key)) Object.defineProperty(copy, key, { enumerable: false });
    }
  }
}

/** Whether an object is one of Redis's commands that carry a password. */
const isRedisLogin = ({ name }: Fields, args: unknown[]): boolean =>
  typeof name === "string" && (/^auth$/i.test(name) || (/^hello$/i.test(name) && args.length > 1));

/** The keys whose value can be marked as a secret by a sibling field, as in `{ name: "Cookie", value }`. */
export const NAMED_KEYS: readonly string[] = ["args", "value", "Value"];

/** Whether a member is named as a secret by its neighbour: `{ name: "Cookie", value }`, or `["--password", value]`. */
function isNamedSecret(patterns: Patterns, owner: object, key: string, value: unknown): boolean {
  if (Array.isArray(owner)) {
    const name = typeof value === "string" && owner[Number(key) - 1];
    const test = typeof name === "string" && patterns.testFor(name);
    return test ? isSecretAfter(name as string, test, value as string) && test(value) : false;
  }
  if (key === "args") return Array.isArray(value) && patterns.hasStockRules && isRedisLogin(owner as Fields, value);
  if (key !== "value" && key !== "Value") return false;
  const { name, Name, key: lower, Key, field } = owner as Fields;
  return [name, Name, lower, Key, field].some((each) => typeof each === "string" && patterns.testFor(each)?.(value));
}

/**
 * Whether a value at this path could be masked because of one of the path's keys, or because a sibling names it as a
 * secret.
 */
export function isSuspectPath(patterns: Patterns, path: readonly string[]): boolean {
  let open = patterns.paths;
  return path.some((key) => {
    const { test, paths } = patterns.enter(key, open);
    open = paths;
    return test !== undefined || NAMED_KEYS.includes(key);
  });
}

/**
 * Returns `fields` itself if it holds no secret, or else a masked copy. `lend` is for a direct call, whose values the
 * application's own formats read: it masks any member that a copy has to fetch from its original.
 */
export function maskFields(patterns: Patterns, fields: Readonly<Fields>, lend?: Lend): Readonly<Fields> {
  let copy: Fields | undefined;
  let copier: SearchedCopier | undefined;
  for (const key in fields) {
    if (!owns.call(fields, key)) continue;
    const value = fields[key];
    const verdict = patterns.enter(key, patterns.paths);
    let masked = value;
    if (verdict.test?.(value) || isNamedSecret(patterns, fields, key, value)) masked = REDACTED;
    else if (typeof value === "string") masked = patterns.maskValue(value, verdict);
    else if (
      typeof value === "object" &&
      value !== null &&
      !isPlainlyClean(patterns, value, verdict.paths, QUICK_DEPTH)
    ) {
      // Search the encoded value, not the original: toJSON or a getter may add a secret. The original is passed on only
      // if the encoder left nothing out and no secret was found.
      copier ??= new SearchedCopier(lend);
      copier.partial = false;
      const holder = { data: copier.encode(value) ?? null };
      if (maskValue(patterns, holder, "data", verdict) || copier.partial) masked = holder.data;
      copier.hideErrorKeys();
    }
    if (Object.is(masked, value)) continue;
    copy ??= addDetails({}, fields);
    put(copy, key, masked);
  }
  return copy ?? fields;
}

/**
 * A quick check that a small object literal or array holds no secret, which saves copying most values. False means only
 * that the full search is needed.
 */
function isPlainlyClean(patterns: Patterns, value: object, open: Paths, depth: number): boolean {
  try {
    const isList = Array.isArray(value);
    if (depth === 0 || (!isList && value.constructor !== Object) || "toJSON" in value || "stack" in value) return false;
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
    Array.isArray(data) && data.every((item) => item === TRUNCATED || (Array.isArray(item) && item.length === 2));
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
