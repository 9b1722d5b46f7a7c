// pino's private parts, which the adapter, the bridge and the capture use: their types, and how to find them on a
// logger from any copy of pino.

type Loose = Record<string, unknown>;
/** Gives what to write for a field's value. */
export type PinoSerializer = (value: unknown) => unknown;
/** Writes a top-level value as JSON with the app's `redact` applied, or gives undefined to remove it. */
export type PinoRedactor = (value: unknown) => string | undefined;

/** What pino keeps under `Symbol("pino.<name>")`. */
interface Parts {
  /** Formats a record as a line. The mixin's fields have already been merged into `fields` when pino calls this. */
  asJson: (fields: object, message: unknown, level: number, time: string) => string;
  /** The bindings, as `,"key":value` text. */
  chindings: string;
  errorKey: string;
  formatters: { log?: ((fields: Loose) => Loose) | undefined };
  hooks: { logMethod?: unknown };
  /** How a line starts at each level: `{"level":30`. */
  lsCache: Record<string, string>;
  messageKey: string;
  mixin: unknown;
  mixinMergeStrategy: ((fields: Loose, mixin: Loose) => Loose) | undefined;
  nestedKey: string | null;
  serializers: Record<string, PinoSerializer>;
  /** Gives the logger its own method for each level, which does nothing if that level is off. */
  setLevel: (level: unknown) => void;
  stream: object;
  stringifiers: Record<string, PinoRedactor | undefined>;
  /** Gives `,"time":…`, or nothing. */
  time: () => string;
  /** Where the value starts in what `time` gives, and 0 if it gives nothing. */
  timeSliceIndex: number;
  /** The function that every level's method calls to write a record. */
  write: (given: unknown, message: unknown, level: number) => void;
}

/** The `typeof` that each part must have, or "" for a part that may be unset. */
const PART_TYPES: Record<keyof Parts, string> = {
  asJson: "function",
  chindings: "string",
  errorKey: "string",
  formatters: "object",
  hooks: "object",
  lsCache: "object",
  messageKey: "string",
  mixin: "",
  mixinMergeStrategy: "",
  nestedKey: "",
  serializers: "object",
  setLevel: "function",
  stream: "object",
  stringifiers: "object",
  time: "function",
  timeSliceIndex: "number",
  write: "function",
};

/** The symbol of each part. `logger[symbols.stream]` is its stream. */
export type PinoSymbols = { readonly [Name in keyof Parts]: symbol & { readonly part?: Parts[Name] } };

/**
 * Finds pino's private symbols on the logger itself, since the logger may come from any copy of pino. Returns undefined
 * unless every symbol is there and holds a value of the expected type.
 */
export function findPinoSymbols(logger: object): PinoSymbols | undefined {
  const symbols: Record<string, symbol> = {};
  for (let owner = logger; owner; owner = Object.getPrototypeOf(owner)) {
    for (const symbol of Object.getOwnPropertySymbols(owner)) {
      if (symbol.description?.startsWith("pino.")) symbols[symbol.description.slice(5)] = symbol;
    }
  }
  const partOf = (name: string): unknown => (logger as Record<symbol, unknown>)[symbols[name] as symbol];
  const isKnown =
    Object.entries(PART_TYPES).every(([name, type]) => name in symbols && (!type || typeof partOf(name) === type)) &&
    // A redactor under an unknown symbol might apply to every key, so such a logger does not count as known.
    Object.getOwnPropertySymbols(partOf("stringifiers")).every(({ description }) =>
      /^pino\.(redactFmt|wildcardFirst)$/.test(description ?? ""),
    );
  return isKnown ? (symbols as PinoSymbols) : undefined;
}

/** Reads one of a pino logger's private parts, with its type. */
export function readPart<Part>(logger: object, symbol: symbol & { readonly part?: Part }): Part {
  return (logger as Record<symbol, Part>)[symbol] as Part;
}

/** Sets one of pino's private parts on this logger only, and not on the parent that it inherits from. */
export function setPart<Part>(child: object, symbol: symbol & { readonly part?: Part }, part: NoInfer<Part>): void {
  (child as Record<symbol, Part>)[symbol] = part;
}

let pinoHttpPrototype: object | undefined;

/**
 * Makes a logger work with pino-http's `customProps`. pino-http checks whether the props are already bound to a logger,
 * through two symbols that only its own copy of pino has. This gives the logger a prototype on which that check always
 * says no, which is harmless: binding the props again repeats no key.
 */
export function answerPinoHttp(logger: object): void {
  pinoHttpPrototype ??= new Proxy(Object.create(Object.getPrototypeOf(logger)), {
    get(target, key, receiver) {
      if (typeof key === "symbol" && key.description === "pino.stringify") return () => "props";
      if (typeof key === "symbol" && key.description === "pino.chindings") return "";
      return Reflect.get(target, key, receiver);
    },
  });
  Object.setPrototypeOf(logger, pinoHttpPrototype as object);
}
