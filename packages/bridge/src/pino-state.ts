// The state of one `toPino` logger, how a child's state is derived from its parent's, and how a log call becomes a
// record.

import { type Fields, levelOf, messageFrom, readArguments } from "@logseam/capture/reading";
import { redact } from "@logseam/compose";
import { createLogger, type Level, type Logger, type LoggerFactory } from "@logseam/core";
import { addDetails, isPlain, withLevel } from "@logseam/core/protocol";
import { type Serialized, serializedValues } from "@logseam/runtime";
import { inherit, type Serializers, serialize } from "./serializers.js";

/** What a logger passes on to its children unchanged, unless their options say otherwise. */
export interface InheritedSettings {
  readonly serializers: Serializers;
  readonly levels: { values: Record<string, number>; labels: Record<number, string> };
  readonly customLevels: Record<string, number> | undefined;
  readonly msgPrefix: string | undefined;
  readonly format: ((fields: Fields) => Fields) | undefined;
  readonly hasCustomProps: boolean;
}

export interface BridgeState {
  log: Logger;
  /** The level that was set on this logger or a parent, in pino's numbers. */
  levelVal: number | undefined;
  readonly parent: BridgeState | undefined;
  /** The bindings that this logger added to its parent's. */
  bindings: Fields;
  serialized: Serialized | undefined;
  readonly settings: InheritedSettings;
}

/** The options of pino's `child`, plus pino-http's `customProps`: pino-http passes all its own options to `child`. */
export interface ChildOptions {
  level?: unknown;
  serializers?: object;
  customLevels?: Record<string, number>;
  msgPrefix?: string;
  formatters?: { log?(fields: Fields): Fields; bindings?(fields: Fields): Fields };
  redact?: string[] | { paths: string[] };
  customProps?: unknown;
}

const STANDARD_LEVELS = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };
const levelsOf = (values: Record<string, number>): InheritedSettings["levels"] => ({
  values,
  labels: Object.fromEntries(Object.entries(values).map(([name, number]) => [number, name])),
});

export function rootState(log: Logger): BridgeState {
  const settings = {
    serializers: [],
    levels: levelsOf(STANDARD_LEVELS),
    customLevels: undefined,
    msgPrefix: undefined,
    format: undefined,
    hasCustomProps: false,
  };
  return { log, levelVal: undefined, parent: undefined, bindings: {}, serialized: undefined, settings };
}

/**
 * Sets the level from one of pino's level names or numbers. Returns false, and changes nothing, for an unknown level.
 */
export function setLevel(state: BridgeState, level: unknown): boolean {
  const { values, labels } = state.settings.levels;
  const name = typeof level === "number" ? labels[level] : level;
  const number =
    name === "silent" ? Infinity : typeof name === "string" && Object.hasOwn(values, name) ? values[name] : undefined;
  if (number === undefined) return false;
  state.levelVal = number;
  state.log = withLevel(state.log, name === "silent" ? name : (levelOf(number) as Level));
  return true;
}

/** A logger that applies pino's `redact` option, which pino-http passes on to its children. */
function redacting(log: Logger, option: NonNullable<ChildOptions["redact"]>): Logger {
  const forward: LoggerFactory = (name, level) => {
    const target = (level ? withLevel(log, level) : log).named(name);
    return { enabled: target.enabled, write: (record) => target.log(record.level, record.message, record.fields) };
  };
  return createLogger(redact(forward, "paths" in option ? option.paths : option));
}

function settingsOf(parent: InheritedSettings, options: ChildOptions, areDefaults: boolean): InheritedSettings {
  const { serializers, customLevels, msgPrefix, formatters, customProps } = options;
  if (!serializers && !customLevels && !msgPrefix && !formatters && !customProps) return parent;
  return {
    serializers: inherit(parent.serializers, serializers, areDefaults),
    levels: customLevels ? levelsOf({ ...parent.levels.values, ...customLevels }) : parent.levels,
    customLevels: customLevels ? { ...parent.customLevels, ...customLevels } : parent.customLevels,
    msgPrefix: typeof msgPrefix === "string" ? (parent.msgPrefix ?? "") + msgPrefix : parent.msgPrefix,
    format: formatters?.log ?? parent.format,
    hasCustomProps: parent.hasCustomProps || Boolean(customProps),
  };
}

export function childState(
  parent: BridgeState,
  given: object,
  options: ChildOptions | undefined,
  areDefaults: boolean,
): BridgeState {
  const settings = options ? settingsOf(parent.settings, options, areDefaults) : parent.settings;
  const own = addDetails({}, given);
  const bindings = options?.formatters?.bindings ? addDetails({}, options.formatters.bindings(own)) : own;
  const serialized = serialize(bindings, settings.serializers, parent.serialized);
  const log = (options?.redact ? redacting(parent.log, options.redact) : parent.log).child(bindings);
  const state = { log, levelVal: parent.levelVal, parent, bindings, serialized, settings };
  if (options?.level) setLevel(state, options.level);
  return state;
}

export function addBindings(state: BridgeState, given: object): void {
  const bindings = addDetails({}, given);
  state.serialized = serialize(bindings, state.settings.serializers, state.serialized);
  state.bindings = addDetails(addDetails({}, state.bindings), bindings);
  state.log = state.log.child(bindings);
}

export function bindingsOf({ parent, bindings }: BridgeState): Fields {
  return addDetails(parent ? bindingsOf(parent) : {}, bindings);
}

/**
 * The fields for a call's first argument. As in pino, an HTTP request or response goes under `req` or `res`, provided
 * that the logger has a serializer for that key.
 */
function fieldsOf(first: unknown, { serializers }: InheritedSettings): Fields {
  if (isPlain(first)) return addDetails({}, first);
  const fields = addDetails({}, first);
  const { method, headers, setHeader } = Object(fields.value) as Fields;
  const key = typeof setHeader === "function" ? "res" : method && headers ? "req" : "";
  return serializers.some((each) => each.key === key) ? { [key]: first } : fields;
}

const serializedForBackend = /* @__PURE__ */ serializedValues();

export function write(state: BridgeState, level: Level, args: unknown[]): void {
  const { settings } = state;
  const first = args[0];
  const hasFields = typeof first === "object" || (first === undefined && args.length > 1);
  let fields = hasFields ? fieldsOf(first, settings) : {};
  const messageArgument = args[hasFields ? 1 : 0];
  let text: string;
  // Fast path for the usual call: a single string, with no values to fill in and no colour codes to remove.
  if (typeof messageArgument === "string" && args.length === (hasFields ? 2 : 1) && !messageArgument.includes("\x1b"))
    text = messageArgument;
  else
    text =
      messageArgument === undefined ? messageFrom(fields) : readArguments(hasFields ? args.slice(1) : args, fields);
  if (settings.format) fields = addDetails({}, settings.format(fields));

  const outer = serializedForBackend.current;
  serializedForBackend.current = serialize(fields, settings.serializers, state.serialized);
  state.log.log(level, settings.msgPrefix ? settings.msgPrefix + text : text, fields);
  serializedForBackend.current = outer;
}
