// All masking goes through this file: that of records, direct calls, a backend's own fields, metric lines and Node's
// report of a crash.
import type { LoggerFactory, LogRecord } from "@logseam/core";
import { checkFactory, refuse } from "@logseam/core/protocol";
import { type Lend, messageWithoutClientData } from "@logseam/encode/internal";
import { type Mask, type Serialized, serializedValues } from "@logseam/runtime";
import { pipelineState } from "@logseam/runtime/internal";
import { maskFields } from "../secrets/fields.js";
import { Patterns } from "../secrets/patterns.js";
import { SECRETS } from "../secrets/secrets.js";

type Fields = LogRecord["fields"];
type Content = Parameters<Mask>[0];

/** Masks secrets by one list of patterns. Its functions return their argument itself if it holds no secret. */
export class Masker {
  private readonly list: readonly (string | RegExp)[];
  private parsed: Patterns | undefined;
  /** The latest message and its masked form. A message is usually a literal, and often comes many times in a row. */
  private latest = { text: "", masked: "" };

  constructor(list: readonly (string | RegExp)[]) {
    if (!Array.isArray(list)) refuse("redact", list, 'an array, such as [...SECRETS, "card", "req.headers.*"]');
    this.list = list;
    // The user's patterns are parsed at once, so that a mistake throws here. `SECRETS` takes milliseconds to parse, so
    // it waits for the first record.
    if (list !== SECRETS) this.parsed = new Patterns(list);
  }

  get patterns(): Patterns {
    this.parsed ??= new Patterns(this.list);
    return this.parsed;
  }

  /** Masks a record, or a message with its fields. */
  readonly record = <Given extends Content>(content: Given): Given => this.mask(content, undefined);

  /**
   * Masks the values of a direct call. The masked copy of an object still offers the original's getters and methods.
   */
  readonly directCall: Mask = (content) => this.mask(content, this.lend);

  private readonly lend: Lend = (key, value) => maskFields(this.patterns, { [key]: value }, this.lend)[key];

  private mask<Given extends Content>(content: Given, lend: Lend | undefined): Given {
    const { patterns } = this;
    // This comes before the fields are masked: a message that repeats its error's text is recognised by comparing the
    // two.
    const text = messageWithoutClientData(content);
    if (text !== "" && text !== this.latest.text) this.latest = { text, masked: patterns.mask(text) };
    const message = text && this.latest.masked;
    const fields = maskFields(patterns, content.fields, lend);
    return fields === content.fields && message === content.message ? content : { ...content, message, fields };
  }
}

/** The stage that masks each record on its way to `factory`. */
export function masking(factory: LoggerFactory, masker: Masker): LoggerFactory {
  const serialized = serializedValues();
  return (name, level) => {
    const sink = factory(name, level);
    return {
      enabled: (other) => sink.enabled(other),
      write(record) {
        const masked = masker.record(record);
        const { current } = serialized;
        const { recordMask } = pipelineState;
        if (current) serialized.current = afterMasking(current, masker, record.fields, masked.fields);
        pipelineState.recordMask = pipelineState.latestMask = masker.record;
        try {
          return sink.write(masked);
        } finally {
          serialized.current = current;
          pipelineState.recordMask = recordMask;
        }
      },
      flush: () => sink.flush?.(),
    };
  };
}

/**
 * Updates a bridge's list of serialized values for the masked record. A backend's serializer may replace the bridge's
 * and read the original value, so each entry also gets a function that masks that serializer's result.
 */
function afterMasking(done: Serialized, masker: Masker, before: Fields, after: Fields): Serialized {
  const { key, original, result, isDefault, next } = done;
  return {
    key,
    original,
    result: before[key] === result ? after[key] : result,
    isDefault,
    mask: (other) => maskFields(masker.patterns, { [key]: done.mask ? done.mask(other) : other })[key],
    next: next && afterMasking(next, masker, before, after),
  };
}

/**
 * Replaces secrets with `"[Redacted]"`. A bare key, `"password"`, matches at any depth and in text, and `"*token"`
 * matches any key that ends in "token". A path, `"req.headers.*"`, starts at the top of the fields, and `*` stands for
 * any one key or index. Keys and paths ignore letter case. A RegExp masks its matches in the message and in every
 * string. If a match starts with a group named `keep`, the text of that group is kept.
 */
export function redact(factory: LoggerFactory, patterns: readonly (string | RegExp)[]): LoggerFactory {
  checkFactory("redact", factory);
  return masking(factory, new Masker(patterns));
}
