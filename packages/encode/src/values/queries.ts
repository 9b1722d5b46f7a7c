// Masks the values of a failed query in a database client's error. A client may list them beside the query's text, fill
// them into that text, or quote them in the error's message.
import { REDACTED } from "./summaries.js";

type Loose = Record<string, unknown>;

const QUERY_KEYS = ["sql", "query", "statement"];
const VALUE_KEYS = ["parameters", "params", "bindings", "values", "args", "variables", "fields"];
/**
 * Maps each key that may hold a database row, or part of one, to the sibling key whose presence confirms that it does.
 */
const ROW_KEYS = new Map([
  ["instance", "validatorKey"],
  ["value", "validatorKey"],
  ["keyValue", "keyPattern"],
  ["op", "errmsg"],
]);

/** Properties that only a database's driver puts on an error. */
const DRIVER_KEYS = ["sqlState", "sqlMessage", "routine", "driverError", "errorNum", "serverName"];
const DRIVER_CODE = /^(?:SQLITE_|ER_|ORA-|EREQUEST$)/;
const REDIS_ERROR = /^(?:Reply|Abort|Parser|Redis|MaxRetriesPerRequest)Error$/;

const SQL_VERB = /^\s*(?:select|insert|update|delete|replace|merge|with|call|create|alter)\s/i;
/**
 * Matches the start of an SQL statement, but not an English sentence. The verb alone is not enough: "Select a plan" and
 * "Update failed" begin with the same verbs.
 */
const SQL =
  /^\s*(?:select\s+(?:[*\d$?"`[(]|distinct\s|[\w.]+(?:[,(]|\s+(?:from|as)\s))|(?:insert|replace|merge)\s+(?:\w+\s+){0,2}into\s|update\s+\S+\s+set\s|delete\s+from\s|with\s+(?:recursive\s+)?\S+\s+as\s*\(|call\s+[\w.]+\()/i;
const GRAPHQL = /^\s*(?:\{\s*\w|(?:query|mutation|subscription)\b[\w\s]*[({])/;
/**
 * A quoted SQL string, or a number too long to be a limit or a size. The closing quote is optional, so that an unclosed
 * string cannot make the match fail and backtrack.
 */
const LITERAL = /(?:'[^'\\]*(?:\\.[^'\\]*)*'?)+|\b\d{9,}\b/gs;
/** PostgreSQL's `Key (email)=(…) already exists.` and `Failing row contains (…).` */
const ROW_IN_DETAIL = /^(Key \([^=]*\)=\(|Failing row contains \().*(?=\)[^)]*$)/s;

const withoutLiterals = (sql: string): string => sql.replace(LITERAL, `'${REDACTED}'`);
const isDriverError = (error: Loose): boolean =>
  DRIVER_KEYS.some((key) => key in error) || (typeof error.code === "string" && DRIVER_CODE.test(error.code));
const isSql = (owner: Loose, text: string): boolean => SQL.test(text) || (SQL_VERB.test(text) && isDriverError(owner));
/**
 * Whether an object holds a database query. A search also has a `query`, and a bank a `statement`, so the key is not
 * enough: the text, or the error that holds it, has to show that it comes from a database.
 */
const hasQuery = (owner: Loose): boolean =>
  QUERY_KEYS.some((key) => {
    const text = owner[key];
    if (typeof text !== "string") return false;
    const isDrizzle = typeof owner.message === "string" && owner.message.startsWith("Failed query: ");
    return key === "sql" || SQL.test(text) || GRAPHQL.test(text) || isDrizzle || isDriverError(owner);
  });
const valuesOf = (owner: Loose): unknown[] | undefined =>
  VALUE_KEYS.map((key) => owner[key]).find((values): values is unknown[] => Array.isArray(values) && values.length > 0);

/** A property of an error, or of an object inside one, without a query's values. */
export function withoutQueryValues(owner: Loose, key: string, value: unknown): unknown {
  if (VALUE_KEYS.includes(key) && typeof value === "object") return hasQuery(owner) ? REDACTED : value;
  // Redis has commands, such as AUTH, in place of queries.
  if (key === "command" && Array.isArray((value as Loose).args) && REDIS_ERROR.test(String(owner.type ?? owner.name)))
    return { ...(value as Loose), args: REDACTED };
  const sign = ROW_KEYS.get(key);
  if (sign) return sign in owner ? REDACTED : value;
  if (typeof value !== "string") return value;
  if (key === "detail" && "severity" in owner) return value.replace(ROW_IN_DETAIL, `$1${REDACTED}`);
  // If the query has no list of values beside it, the client may have put them into its text.
  const isStatement = key === "sql" ? SQL_VERB.test(value) : QUERY_KEYS.includes(key) && isSql(owner, value);
  return isStatement && !valuesOf(owner) ? withoutLiterals(value) : value;
}

/** An error's message without the values of its query. */
export function messageWithoutValues(error: Loose, message: string): string {
  // knex's message is the query with its values filled in, then a dash, then the driver's message.
  const dash = "code" in error && isSql(error, message) ? message.lastIndexOf(" - ") : -1;
  if (dash > 0) return withoutLiterals(message.slice(0, dash)) + message.slice(dash);
  // Drizzle's message is the query, followed by the list of its values.
  const values = hasQuery(error) ? valuesOf(error) : undefined;
  const list = values ? `: ${values}` : "";
  if (list && message.endsWith(list)) return `${message.slice(0, -list.length)}: ${REDACTED}`;
  // pino's serializer puts the cause's message after the list.
  return list ? message.replace(`\nparams${list}`, `\nparams: ${REDACTED}`) : message;
}

/** Masks the values that Drizzle lists after "Failed query: ", in a text that comes without its error object. */
export function withoutListedValues(text: string): string {
  if (text.length < 24 || !text.includes("Failed query: ")) return text;
  return text.replace(/(\nparams: )(?!\[Redacted]|\n|$).*?(?=\n {4}at |$)/gs, `$1${REDACTED}`);
}
