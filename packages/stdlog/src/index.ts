export { type ClassicOptions, classic } from "./classic.js";
export { Ldate, Llongfile, Lmicroseconds, Lmsgprefix, Lshortfile, LstdFlags, Ltime, LUTC } from "./header.js";
export { discard, multiOutput } from "./outputs.js";
export { StdLogger, std } from "./std-logger.js";
export { toStdLogger } from "./to-std-logger.js";
