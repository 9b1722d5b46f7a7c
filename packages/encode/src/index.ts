export { displace, Encoder, type ErrorStyle, type Plain } from "./encoder.js";
export { type Dialect, encodeFields } from "./fields.js";
export { clip, MAX_STRING } from "./limits.js";
