// The ecs format, against Elastic's published field list and its own logging package.
import { createRequire } from "node:module";
import { isIP } from "node:net";
import { join } from "node:path";
import fc from "fast-check";
import { ecs } from "logseam";
import { expect, test } from "vitest";
import { recordsOf, root, run } from "../support/process.js";

const { EcsFlat } = createRequire(import.meta.url)("@elastic/ecs");
const library = createRequire(join(root, "test/libraries/"));
const PATHS = Object.keys(EcsFlat);
const PARENTS = new Set(PATHS.flatMap((path) => [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index))));
const OBJECTS = ["object", "nested", "flattened"];

const layout = ecs();
const lineOf = (fields, more) => layout({ time: 0, level: "info", logger: "shop", message: "paid", fields, ...more });

/** Every value in a line that is no object or list, with its whole path. */
function leavesOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, path));
  if (typeof value !== "object" || value === null) return [[path, value]];
  return Object.entries(value).flatMap(([key, item]) => leavesOf(item, path ? `${path}.${key}` : key));
}

const TAKES = {
  long: Number.isInteger,
  integer: Number.isInteger,
  float: Number.isFinite,
  double: Number.isFinite,
  scaled_float: Number.isFinite,
  boolean: (value) => typeof value === "boolean",
  ip: (value) => typeof value === "string" && isIP(value) > 0,
  date: (value) => Number.isInteger(value) || /^\d{4}-\d\d-\d\d/.test(value),
  geo_point: Number.isFinite,
};

/** Whether a value stands where the field list has another type, or below one of its values. */
function conflicts([path, value]) {
  const names = path.split(".");
  for (let end = 1; end < names.length; end++) {
    const { type = "object", object_type: memberType } = EcsFlat[names.slice(0, end).join(".")] ?? {};
    if (type === "geo_point") return !/\.(lat|lon)$/.test(path);
    if (!OBJECTS.includes(type) || (memberType && end < names.length - 1)) return true;
  }
  const type = EcsFlat[path]?.type ?? (PARENTS.has(path) ? "object" : "keyword");
  return value !== null && (OBJECTS.includes(type) || TAKES[type]?.(value) === false);
}

const scalar = fc.constantFrom("tea", "12ms", "10.0.0.1", "::1", "1.2.3", "2026-01-31T14:30:00Z", 7, 1.5, true);
const value = fc.oneof(scalar, scalar, fc.array(scalar, { minLength: 1, maxLength: 3 }), fc.record({ name: scalar }));

/** A field whose value lies at a path of ECS, or above or below one, and whose steps are objects or dots. */
const field = fc
  .tuple(
    fc.constantFrom(...PATHS, ...PARENTS),
    fc.constantFrom("", "", ".more"),
    fc.array(fc.boolean(), { minLength: 9 }),
    value,
  )
  .map(([path, more, isDotted, leaf]) =>
    `${path}${more}`.split(".").reduceRight((inner, name, index) => {
      if (inner === undefined) return { [name]: leaf };
      const [[key, item]] = Object.entries(inner);
      return isDotted[index] ? { [`${name}.${key}`]: item } : { [name]: inner };
    }, undefined),
  );
const fields = fc.array(field, { minLength: 1, maxLength: 4 }).map((all) => Object.assign({}, ...all));

test("no field gives a line that conflicts with ECS's types, and no value is dropped", () => {
  const own = leavesOf(JSON.parse(lineOf({}))).length;
  const property = fc.property(fields, (given) => {
    const leaves = leavesOf(JSON.parse(lineOf(given)));
    expect(leaves.filter(conflicts)).toEqual([]);
    const unmoved = leaves
      .slice(own)
      .map(([path, leaf]) => [path.replace(/^fields\./, "").replace(/^service\.name$/, "service"), leaf]);
    const asGiven = leavesOf(given).map(([path, leaf]) => [path.replace(/^service\.name$/, "service"), leaf]);
    expect(unmoved.sort()).toEqual(asGiven.sort());
  });
  fc.assert(property, { seed: 7, numRuns: 5000 });
});

test("a value of the right type stays, beside one that moves, and the command puts them together again", async () => {
  const http = { request: "GET /tea", response: { status_code: 200 } };
  const line = lineOf({ http, client: { ip: "::ffff:10.0.0.1" }, _id: 7 });
  expect(JSON.parse(line)).toMatchObject({
    http: { response: http.response },
    "fields.http": { request: http.request },
    client: { ip: "::ffff:10.0.0.1" },
    "fields._id": 7,
  });
  const { stdout } = await run(
    process.execPath,
    [join(root, "packages/logseam/dist/esm/command.js"), "--format", "json"],
    { input: line },
  );
  expect(recordsOf(stdout)).toMatchObject([{ http, _id: 7 }]);
});

test("err and its cause are objects in every line that has them", () => {
  expect(JSON.parse(lineOf({ err: "jammed" }))).toMatchObject({ "fields.err": "jammed" });
  expect(JSON.parse(lineOf({ err: new Error("no", { cause: "jammed" }) })).err).toEqual({
    cause: { message: "jammed" },
  });
});

test("an error has the keys and values that Elastic's format for pino gives it", () => {
  const [err, lines] = [new RangeError("full"), []];
  library("pino")(library("@elastic/ecs-pino-format").ecsFormat(), { write: (line) => lines.push(line) }).error(
    { err },
    "paid",
  );
  const theirs = Object.fromEntries(leavesOf(JSON.parse(lines[0])));
  const ours = JSON.parse(lineOf({ err }, { level: "error" }));
  for (const key of ["log.level", "message", "error.type", "error.message", "error.stack_trace"])
    expect(ours[key]).toBe(theirs[key]);
  expect(Object.keys(ours).slice(0, 3)).toEqual(["@timestamp", "log.level", "message"]);
  expect(Object.keys(ours).filter((key) => !(key in EcsFlat))).toEqual([]);
});

test("the table of types is the one that the field list gives", async () => {
  expect(await run(process.execPath, [join(root, "scripts/ecs-types.js")])).toMatchObject({ code: 0 });
});
