export type { Likeness } from "./values/class-copies.js";
export { Encoder, type ErrorStyle, type Plain } from "./values/encoder.js";
export { type Dialect, encodeFields, hasAnyKey } from "./values/fields.js";
export { displace, undisplace } from "./values/keys.js";
export { clip, MAX_STRING } from "./values/limits.js";
export { maskHeaders, REDACTED } from "./values/summaries.js";
