// For Logseam's own packages. It is no part of the public API, and may change in any release.
export { parseJson, parseLogfmt, withoutColour } from "./text/parsing.js";
export { type Lend, type Likeness, liken } from "./values/class-copies.js";
export { isWrittenError, messageAndStackOf, messageOf, messageWithoutClientData } from "./values/errors.js";
export { TRUNCATED } from "./values/limits.js";
export { withoutListedValues } from "./values/queries.js";
export { summaryOf } from "./values/withholding.js";
