// Checks values against the types that the Elastic Common Schema gives its fields. Elasticsearch refuses a whole record
// if one value has the wrong type.

import { put } from "@logseam/core/protocol";
import { ECS_OBJECTS } from "./table.js";

/** A field's ECS type: a name such as `"keyword"`, or an index into `ECS_OBJECTS`. Undefined if ECS lacks the field. */
type EcsType = string | number | undefined;
type Data = Record<string, unknown>;

/**
 * The type of a key that no value fits, because it lies below a field that is not an object, as `user.name.first` does.
 */
const IMPOSSIBLE = "impossible";

const members = new Map<number, Map<string, EcsType>>();

function memberOf(object: number, name: string): EcsType {
  if (!members.has(object)) {
    const entries = (ECS_OBJECTS[object] ?? "").split(" ").map((member): [string, EcsType] => {
      const [key = "", type = "keyword"] = member.split(":");
      return [key, /^\d/.test(type) ? Number(type) : type];
    });
    members.set(object, new Map(entries));
  }
  return members.get(object)?.get(name) ?? members.get(object)?.get("*");
}

/** The type of an object's member. Elasticsearch reads the dots in a key as steps into objects. */
export function typeAt(key: string, object: EcsType = ECS_OBJECTS.length - 1): EcsType {
  let type: EcsType = object;
  for (const name of key.split(".")) {
    if (typeof type !== "number") return type && IMPOSSIBLE;
    type = memberOf(type, name);
  }
  return type;
}

export const isObject = (value: unknown): value is Data =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isWithinMagnitude = (value: unknown, limit: number): boolean =>
  typeof value === "number" && Math.abs(value) <= limit;

const IP_V4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const DATE =
  /^(\d{4}-\d\d-\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:0\d|1[0-7]):?[0-5]\d)?)?$/;

function isIp(text: string): boolean {
  if (!text.includes(":")) return IP_V4.test(text);
  // An IPv4 address at the end of an IPv6 address stands for two groups.
  const halves = text.replace(/(?<=:)\d[\d.]{6,14}$/, (end) => (IP_V4.test(end) ? "0:0" : end)).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

function isDate(text: string): boolean {
  const [, day = ""] = DATE.exec(text) ?? [];
  // `new Date` accepts February 30 as a day in March, so check that the day comes back unchanged.
  return day !== "" && new Date(day).toJSON()?.startsWith(day) === true;
}

const CHECKS_BY_TYPE: Record<string, (value: unknown) => boolean> = {
  // Elasticsearch reads a number or a boolean as its text.
  keyword: (value) => typeof value !== "object",
  long: Number.isSafeInteger,
  integer: (value) => Number.isInteger(value) && isWithinMagnitude(value, 2 ** 31 - 1),
  float: (value) => isWithinMagnitude(value, 3.4e38),
  boolean: (value) => typeof value === "boolean",
  date: (value) => (typeof value === "string" ? isDate(value) : Number.isSafeInteger(value)),
  ip: (value) => typeof value === "string" && value.length < 46 && isIp(value),
  geo_point: (value) =>
    isObject(value) &&
    Object.keys(value).length === 2 &&
    isWithinMagnitude(value.lat, 90) &&
    isWithinMagnitude(value.lon, 180),
};

function fits(value: unknown, type: EcsType): boolean {
  if (type === undefined || value === undefined) return true;
  if (type === IMPOSSIBLE) return false;
  if (value === null) return true;
  if (Array.isArray(value)) {
    const isPoint =
      type === "geo_point" && value.length === 2 && isWithinMagnitude(value[0], 180) && isWithinMagnitude(value[1], 90);
    return isPoint || value.every((item) => fits(item, type));
  }
  if (typeof type === "string") return CHECKS_BY_TYPE[type]?.(value) === true;
  return isObject(value) && Object.keys(value).every((key) => fits(value[key], typeAt(key, type)));
}

/**
 * Splits an encoded value into the part that fits this type and may stay under its key, and the part that has to move
 * to `fields.<key>`. Either part may be undefined.
 */
export function partByType(value: unknown, type: EcsType): [kept: unknown, moved: unknown] {
  if (fits(value, type)) return [value, undefined];
  if (typeof type !== "number" || !isObject(value)) return [undefined, value];
  const [kept, moved]: [Data, Data] = [{}, {}];
  for (const key of Object.keys(value)) {
    const [fitting, other] = partByType(value[key], typeAt(key, type));
    if (fitting !== undefined) put(kept, key, fitting);
    if (other !== undefined) put(moved, key, other);
  }
  return [Object.keys(kept).length > 0 ? kept : undefined, moved];
}
