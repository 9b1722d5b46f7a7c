import Module from "node:module";

/**
 * Node's `require`, as a file at this path would have it. `createRequire` is looked up by its name in a text, because
 * webpack replaces each call of it that it can see, and fails at one whose path it cannot work out.
 */
export const requireAt = (path: string): NodeJS.Require => Reflect.get(Module, "createRequire")(path);
