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

/** The method of a `toPino` bridge, and so of Fastify's `request.log`, that gives the Logger behind it. */
export const UNWRAP: unique symbol = /* @__PURE__ */ Symbol.for("logseam.unwrap");

const told = /* @__PURE__ */ new Set<string>();

/** Says, once, that an adapter has not found the private parts that it knows. */
export function reportUnknown(backend: string): void {
  if (told.has(backend)) return;
  told.add(backend);
  reportProblem(
    `this version of ${backend} is not one that Logseam knows, so it uses only its public API. flush() may not wait for it.`,
  );
}

/** The root of a pino or winston logger: a child inherits from it, and only it has `key` as its own. */
export function rootOf(logger: object, key: PropertyKey): object {
  for (let owner = logger; owner; owner = Object.getPrototypeOf(owner)) if (Object.hasOwn(owner, key)) return owner;
  return logger;
}
