import Module from "node:module";

/**
 * Node's `require`, as a file at this path would have it. `createRequire` is looked up by its name in a text, because
 * webpack replaces each call of it that it can see, and fails at one whose path it cannot work out.
 */
export const requireAt = (path: string): NodeJS.Require => Reflect.get(Module, "createRequire")(path);

let ownRequire: NodeJS.Require | undefined;

/**
 * One of Node's own modules, as the object that programs patch. A default import of it would become a copy of each member in
 * the CommonJS build, and that loads the many parts which Node has put off.
 */
export function builtIn<Exports>(name: `node:${string}`): Exports {
  ownRequire ??= requireAt(process.execPath);
  return ownRequire(name);
}
