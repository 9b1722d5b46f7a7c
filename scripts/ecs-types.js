// Derives the table of ECS's types from the field list that Elastic publishes as @elastic/ecs, which .ci/run installs.
// With `--update` it rewrites the table's file, and otherwise fails if that is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(new URL("../test/stacks/", import.meta.url));
const target = new URL("../packages/console/src/ecs/table.ts", import.meta.url);

/** @typedef {{ [name: string]: Tree | string }} Tree */

/** The types that take the same values. */
const KINDS = {
  "": ["keyword", "constant_keyword", "wildcard", "match_only_text", "text"],
  float: ["float", "double", "scaled_float"],
};

/** @type {Tree} */
const root = {};
for (const { flat_name: path, type, object_type: memberType } of Object.values(require("@elastic/ecs").EcsFlat)) {
  const names = path.split(".");
  const isObject = ["object", "nested", "flattened"].includes(type);
  const leaf = isObject ? undefined : names.pop();
  let parent = root;
  for (const name of names) {
    parent[name] ??= {};
    parent = /** @type {Tree} */ (parent[name]);
  }
  if (leaf) parent[leaf] = Object.entries(KINDS).find(([, types]) => types.includes(type))?.[0] ?? type;
  if (memberType === "keyword") parent["*"] = "";
}

/** @type {string[]} */
const objects = [];

/**
 * Adds an object to the table, unless one with the same members is there, and gives its index.
 * @type {(tree: Tree) => number}
 */
function add(tree) {
  const members = Object.entries(tree).map(([name, type]) =>
    type === "" ? name : `${name}:${typeof type === "string" ? type : add(type)}`,
  );
  const text = members.sort().join(" ");
  return objects.includes(text) ? objects.indexOf(text) : objects.push(text) - 1;
}
add(root);

const source = `// Made by scripts/ecs-types.js, from the field list of ECS ${require("@elastic/ecs").EcsVersion}.

/**
 * Each text is an object, and the last is the whole record. After a member's name comes its type, or the index of the
 * object that it is. A name alone is a keyword, and \`*\` stands for every name.
 */
export const ECS_OBJECTS: readonly string[] = [
${objects.map((text) => `  "${text}",\n`).join("")}];
`;

if (process.argv.includes("--update")) writeFileSync(target, source);
else if (readFileSync(target, "utf8") !== source) throw new Error("Run: node scripts/ecs-types.js --update");
