import type { LoggerFactory } from "@logseam/core";
import { checkFactory, isPlain, put, refuse } from "@logseam/core/protocol";
import { Encoder, type Plain } from "@logseam/encode";

const REDACTED = "[Redacted]";

/** What is left of each path at some point of a record. */
type Paths = readonly (readonly string[])[];

/**
 * Replaces values with `"[Redacted]"`. A bare key, `"password"`, matches at any depth. A path, `"req.headers.*"`,
 * starts at the top of the fields, and `*` stands for any one key or index. Letter case never matters.
 */
export function redact(factory: LoggerFactory, patterns: readonly string[]): LoggerFactory {
  checkFactory("redact", factory);
  if (!Array.isArray(patterns)) refuse("redact", patterns, 'an array, such as ["password", "req.headers.*"]');
  const parsed = patterns.map(parse);
  const bare = new Set(parsed.flatMap((path) => (path.length === 1 ? path : [])));
  const paths = parsed.filter((path) => path.length > 1);

  /** The paths that go on below a key, or undefined if its value is a secret. */
  const enter = (key: string, open: Paths): Paths | undefined => {
    // A field that was moved aside is still that field.
    const name = key.toLowerCase().replace(/^(fields\.)+/, "");
    if (bare.has(name) || bare.has("*")) return undefined;
    // A key with dots in it, "db.password", counts as that path.
    let rest = open;
    for (const step of name.includes(".") ? name.split(".") : [name]) {
      if (rest.length > 0) rest = rest.filter(([head]) => head === step || head === "*").map((path) => path.slice(1));
      if (bare.has(step) || rest.some((path) => path.length === 0)) return undefined;
    }
    return rest;
  };

  /** Masks encoded data in place, and says whether it held a secret. */
  const mask = (data: Plain | undefined, open: Paths): boolean => {
    if (typeof data !== "object" || data === null) return false;
    // A Map with a key that is no string was encoded as pairs, and headers often come as pairs.
    const isPairs =
      Array.isArray(data) && data.every((item) => item === "[Truncated]" || (Array.isArray(item) && item.length === 2));
    let found = false;
    for (const [key, value] of Object.entries(data)) {
      const rest = enter(key, open);
      if (!rest) put(data as Record<string, Plain>, key, REDACTED);
      else if (isPairs && Array.isArray(value) && typeof value[0] !== "object") {
        const below = enter(String(value[0]), open);
        if (!below) value[1] = REDACTED;
        found = mask(value, rest.concat(below?.map((path) => ["1", ...path]) ?? [])) || !below || found;
      } else found = mask(value, rest) || found;
      found ||= !rest;
    }
    return found;
  };

  return (name, level) => {
    const sink = factory(name, level);
    return {
      enabled: (other) => sink.enabled(other),
      write(record) {
        const encoder = new Encoder("instance");
        const fields = {};
        for (const [key, value] of Object.entries(record.fields)) {
          const rest = enter(key, paths);
          if (!rest) put(fields, key, value === undefined ? value : REDACTED);
          else if (typeof value !== "object") put(fields, key, value);
          else {
            // What is searched is what would be written. The original goes on only if all of it was seen and is clean.
            encoder.partial = false;
            const data = encoder.encode(value);
            put(fields, key, mask(data, rest) || encoder.partial ? likeOriginal(data, value) : value);
          }
        }
        return sink.write({ ...record, fields });
      },
      flush: () => sink.flush?.(),
    };
  };
}

/** Gives a masked copy its class back, for a serializer that calls its methods to leave out other secrets. */
function likeOriginal(copy: Plain | undefined, original: object | null): unknown {
  try {
    const isInstance = Object.prototype.toString.call(original) === "[object Object]" && isPlain(copy);
    // Not if it came from toJSON or an HTTP message: the class would be asked again, about a copy that it does not know.
    const isCopy = isInstance && !("toJSON" in Object(original) || "socket" in Object(original));
    return isCopy ? Object.setPrototypeOf(copy, Object.getPrototypeOf(original)) : copy;
  } catch {
    return copy;
  }
}

/** Splits a pattern into keys. It also takes pino's brackets: `users[*].token`, `headers["x-key"]`. */
function parse(pattern: string): string[] {
  const path =
    typeof pattern === "string"
      ? pattern
          .trim()
          .toLowerCase()
          .replace(/\[["']?(.*?)["']?\]/g, ".$1")
          .replace(/^\./, "")
          .split(".")
      : [""];
  if (path.some((key) => key === "" || (key !== "*" && key.includes("*")))) {
    refuse("redact", pattern, 'keys such as "password", or paths such as "req.headers.*", where * is a whole key');
  }
  return path;
}
