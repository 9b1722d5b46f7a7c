export { displace, Encoder, type ErrorStyle, type Plain, undisplace } from "./values/encoder.js";
export { type Dialect, encodeFields, hasAnyKey } from "./values/fields.js";
export { clip, MAX_STRING } from "./values/limits.js";
