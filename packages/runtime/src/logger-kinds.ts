import { reportProblem } from "@logseam/core/protocol";

/** Whether an object has all of these methods. */
export function hasMethods(candidate: object, ...methods: PropertyKey[]): boolean {
  return methods.every((method) => typeof (candidate as Record<PropertyKey, unknown>)[method] === "function");
}

/** Which library made a logger, by its public methods. */
export function kindOf(logger: object): "pino" | "winston" | "bunyan" | undefined {
  if (hasMethods(logger, "child", "isLevelEnabled") && "levelVal" in logger) return "pino";
  if (hasMethods(logger, "child", "log", "configure", "startTimer")) return "winston";
  return hasMethods(logger, "child", "addSerializers", "addStream") ? "bunyan" : undefined;
}

/**
 * The key of a method on a `toPino` bridge, and so on Fastify's `request.log`, that returns the Logger behind the
 * bridge.
 */
export const UNWRAP: unique symbol = /* @__PURE__ */ Symbol.for("logseam.unwrap");

const reportedBackends = /* @__PURE__ */ new Set<string>();

/**
 * Reports, once per backend, that an adapter could not find the backend's private parts and so uses only its public
 * API.
 */
export function reportUnknown(backend: string): void {
  if (reportedBackends.has(backend)) return;
  reportedBackends.add(backend);
  reportProblem(
    `this version of ${backend} is not one that Logseam knows, so it uses only its public API. flush() may not wait for it.`,
  );
}

/**
 * The root logger of a pino or winston child. Children inherit from the root through their prototypes, and only the
 * root has `key` as an own property.
 */
export function rootOf(logger: object, key: PropertyKey): object {
  for (let owner = logger; owner; owner = Object.getPrototypeOf(owner)) if (Object.hasOwn(owner, key)) return owner;
  return logger;
}
