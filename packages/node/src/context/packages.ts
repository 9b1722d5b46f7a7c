import { ifAllowed, replace, undoAll } from "@logseam/runtime";
import { entryFor, type PackageFiles } from "@logseam/runtime/internal/node";
import { watchCommonJs } from "@logseam/runtime/node";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Says which methods to wrap, and how, on the class that one file of a package exports. */
export interface ClassPatch extends PackageFiles {
  /** A method under a symbol is named as that symbol prints, such as `Symbol(dispatch)`. */
  methods: readonly string[];
  wrap(original: Method): Method;
}

/** Wraps the methods in every copy of each package, whether that is loaded already or later. Returns how to undo it. */
export function patchClasses(patches: readonly ClassPatch[]): () => void {
  const undos: (() => void)[] = [];
  const patch = ({ methods, wrap }: ClassPatch, exported: unknown): void => {
    // A file may also export an object, with the class among its members.
    const type =
      typeof exported === "function" ? exported : Object.values(exported as object).find((each) => each?.prototype);
    const prototype: Record<string | symbol, Method> = type.prototype;
    for (const method of Reflect.ownKeys(prototype).filter((key) => methods.includes(String(key)))) {
      const original = prototype[method] as Method;
      const { name, length } = Object.getOwnPropertyDescriptors(original);
      undos.push(replace(prototype, method, Object.defineProperties(wrap(original), { name, length } as never)));
    }
  };
  undos.push(
    watchCommonJs(({ filename, exports }) => {
      const entry = entryFor(patches, filename ?? "");
      if (entry) ifAllowed(() => patch(entry, exports));
    }),
  );
  return undoAll(undos);
}
