// Makes the API reference in docs/api from the packages' doc comments, with TypeDoc.
// With `--update` it rewrites that folder, and otherwise fails if the folder is out of date.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, DeclarationReflection, ReflectionKind, ReflectionType } from "typedoc";

const root = fileURLToPath(new URL("..", import.meta.url));
const target = join(root, "docs/api");

/** What users import, and its declarations. `logseam` exports all that the other packages have for applications. */
const ENTRIES = {
  logseam: "logseam/dist/esm/index",
  "@logseam/core": "core/dist/esm/index",
  "@logseam/core/protocol": "core/dist/esm/protocol",
  "@logseam/inject-light": "inject-light/dist/esm/index",
  "@logseam/inject": "inject/dist/esm/index",
  "@logseam/testing": "testing/dist/esm/index",
  "@logseam/encode": "encode/dist/esm/index",
  "@logseam/encode/text": "encode/dist/esm/text",
  "@logseam/encode/adapter": "encode/dist/esm/adapter",
  "@logseam/stdlog": "stdlog/dist/esm/index",
  "@logseam/unplugin/esbuild": "unplugin/dist/esm/esbuild",
};

const scratch = mkdtempSync(join(tmpdir(), "logseam-reference-"));
const [tsconfig, out] = [join(scratch, "tsconfig.json"), join(scratch, "api")];
const files = Object.values(ENTRIES).map((path) => join(root, "packages", `${path}.d.ts`));
const typeRoots = [join(root, "node_modules/@types")];
const compilerOptions = {
  module: "nodenext",
  lib: ["es2022"],
  strict: true,
  skipLibCheck: true,
  types: ["node"],
  typeRoots,
};
writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files }));

const markdown = {
  plugin: ["typedoc-plugin-markdown"],
  router: "module",
  flattenOutputFiles: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeDeclarationFormat: "table",
};
const typedoc = await Application.bootstrapWithPlugins({
  ...markdown,
  name: "API reference",
  entryPoints: files,
  tsconfig,
  out,
  readme: "none",
  groupOrder: ["Functions", "Variables", "Classes", "*"],
  disableSources: true,
  excludePrivate: true,
  excludeProtected: true,
  logLevel: "Error",
});
const project = await typedoc.convert();
if (!project) throw new Error("TypeDoc could not read the declarations");
for (const module of project.children ?? [])
  module.name =
    Object.entries(ENTRIES).find(([, path]) => path === module.name || path === `${module.name}/index`)?.[0] ??
    module.name;

// The Markdown plugin shows a method of an inline type, as in `{ now(): number }`, as a value of its return type, and in
// a broken table row. It shows a property that holds a function properly, so each such method is turned into one.
for (const member of project.getReflectionsByKind(ReflectionKind.Method)) {
  if (!member.isDeclaration() || !member.parent?.kindOf(ReflectionKind.TypeLiteral)) continue;
  const signatures = member.signatures ?? [];
  const type = new DeclarationReflection("__type", ReflectionKind.TypeLiteral, member);
  type.signatures = signatures;
  delete member.signatures;
  Object.assign(member, {
    kind: ReflectionKind.Property,
    type: new ReflectionType(type),
    comment: signatures[0]?.comment,
  });
}
await typedoc.generateOutputs(project);

/** @type {(folder: string) => string} */
const contentsOf = (folder) =>
  JSON.stringify(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

if (process.argv.includes("--update")) {
  rmSync(target, { recursive: true, force: true });
  cpSync(out, target, { recursive: true });
} else if (contentsOf(out) !== contentsOf(target)) {
  console.error('docs/api is out of date. Run "npm run api".');
  process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
