import Module from "node:module";

/** The part of Node's `require` that is used. A project for Workers has no `NodeJS` types, and still reads this declaration. */
export interface Require {
  <Exports>(name: string): Exports;
  resolve(name: string): string;
  cache?: Record<string, { filename: string; exports: unknown; loaded: boolean } | undefined>;
}

/**
 * Node's `require`, as a file at this path would have it. `createRequire` is looked up by a string, because webpack
 * rewrites each call to `createRequire` that it can see, and fails on one whose path it cannot work out.
 */
export const requireAt = (path: string): Require => Reflect.get(Module, "createRequire")(path);

let ownRequire: Require | undefined;

/**
 * Loads one of Node's own modules, and returns the very object that programs patch. In the CommonJS build, a default
 * import would copy each member instead, and so load the many parts that Node loads lazily.
 */
export function builtIn<Exports>(name: `node:${string}`): Exports {
  ownRequire ??= requireAt(process.execPath);
  return ownRequire(name);
}
