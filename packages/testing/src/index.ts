export { type ConformanceCase, conformanceCases } from "./conformance.js";
export type { Backend, Harness } from "./harness.js";
export { createRecorder, type Recorder } from "./recorder.js";
