// A database client's error quotes the values of the query that failed: beside its text, inside it, or in the message.
import { REDACTED } from "./summaries.js";

type Loose = Record<string, unknown>;

const QUERY_KEYS = ["sql", "query", "statement"];
const VALUE_KEYS = ["parameters", "params", "bindings", "values", "args", "variables", "fields"];
/** A key that holds a row or a part of one, and the key beside it that says so. */
const ROW_KEYS = new Map([
  ["instance", "validatorKey"],
  ["value", "validatorKey"],
  ["keyValue", "keyPattern"],
  ["op", "errmsg"],
]);

const SQL = /^\s*(?:select|insert|update|delete|replace|merge|with|call|create|alter)\s/i;
/** A quoted text, or a number too long to be a limit or a size. The closing quote is optional, so that no match can fail late. */
const LITERAL = /(?:'[^'\\]*(?:\\.[^'\\]*)*'?)+|\b\d{9,}\b/gs;
/** PostgreSQL's `Key (email)=(…) already exists.` and `Failing row contains (…).` */
const ROW_IN_DETAIL = /^(Key \([^=]*\)=\(|Failing row contains \().*(?=\)[^)]*$)/s;

const withoutLiterals = (sql: string): string => sql.replace(LITERAL, `'${REDACTED}'`);
const hasQuery = (owner: Loose): boolean => QUERY_KEYS.some((key) => typeof owner[key] === "string");
const valuesOf = (owner: Loose): unknown[] | undefined =>
  VALUE_KEYS.map((key) => owner[key]).find((values): values is unknown[] => Array.isArray(values) && values.length > 0);

/** A property of an error, or of an object inside one, without a query's values. */
export function withoutValues(owner: Loose, key: string, value: unknown): unknown {
  if (VALUE_KEYS.includes(key) && typeof value === "object") {
    // Redis has commands, such as AUTH, in place of queries.
    const isCommand = key === "args" && Array.isArray(value) && typeof owner.name === "string" && !("stack" in owner);
    return isCommand || hasQuery(owner) ? REDACTED : value;
  }
  const sign = ROW_KEYS.get(key);
  if (sign) return sign in owner ? REDACTED : value;
  if (typeof value !== "string") return value;
  if (key === "detail" && "severity" in owner) return value.replace(ROW_IN_DETAIL, `$1${REDACTED}`);
  // With no values beside it, the client may have put them into the text.
  return QUERY_KEYS.includes(key) && SQL.test(value) && !valuesOf(owner) ? withoutLiterals(value) : value;
}

/** An error's message without the values of its query. */
export function messageWithoutValues(error: Loose, message: string): string {
  // knex: the query with its values filled in, a dash, and the driver's message.
  const dash = SQL.test(message) && "code" in error ? message.lastIndexOf(" - ") : -1;
  if (dash > 0) return withoutLiterals(message.slice(0, dash)) + message.slice(dash);
  // Drizzle: the query, and then the list.
  const values = hasQuery(error) ? valuesOf(error) : undefined;
  const list = values ? `: ${values}` : "";
  return list && message.endsWith(list) ? `${message.slice(0, -list.length)}: ${REDACTED}` : message;
}
