export { captureConsole } from "./captures/console.js";
export { type ConsoleBridge, toConsole, toFunction } from "./shapes/console.js";
export { type QueryOptions, toKysely, toMongoDb, toTypeOrm } from "./shapes/databases.js";
export { toKafkaJs } from "./shapes/kafkajs.js";
export { toNest } from "./shapes/nest.js";
export { type PinoBridge, toPino, type WholePinoBridge } from "./shapes/pino.js";
