export { displace, Encoder, type ErrorStyle, type Plain } from "./encoder.js";
export { type Dialect, encodeFields, hasAnyKey } from "./fields.js";
export { clip, MAX_STRING } from "./limits.js";
