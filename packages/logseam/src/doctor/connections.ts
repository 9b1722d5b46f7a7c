// Finds the dependencies of a project that accept a logger. A test checks that each line in BRIDGES is also in
// docs/dependencies.md.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ifAllowed } from "@logseam/runtime";

/**
 * Each library, with the line of code that connects it to Logseam. A name that ends in a hyphen matches every package
 * that starts with it. `since` is the first major version for which the line works.
 */
export const BRIDGES: [name: string, line: string, since?: number][] = [
  ["@anthropic-ai/sdk", 'logger: toConsole(getLogger("anthropic"))'],
  ["@apollo/server", 'logger: toConsole(getLogger("apollo"))'],
  ["@auth/core", 'logger: toConsole(getLogger("auth"))'],
  ["@aws-sdk/client-", 'logger: toConsole(getLogger("aws"))'],
  ["better-auth", 'logger: toConsole(getLogger("auth"))'],
  ["drizzle-orm", 'logger: { logQuery: toFunction(getLogger("sql"), "debug") }'],
  ["fastify", 'loggerInstance: toPino(getLogger("fastify"))', 5],
  ["graphile-worker", 'logger: new Logger(() => toConsole(getLogger("jobs")).log)'],
  ["@grpc/grpc-js", 'grpc.setLogger(toConsole(getLogger("grpc")))'],
  ["http-proxy-middleware", 'logger: toConsole(getLogger("proxy"))', 3],
  ["kafkajs", 'logCreator: toKafkaJs(getLogger("kafka"))', 2],
  ["knex", 'log: toConsole(getLogger("knex"))', 3],
  ["kysely", 'log: toKysely(getLogger("db"))'],
  ["@launchdarkly/node-server-sdk", 'logger: toConsole(getLogger("flags"))'],
  ["@mikro-orm/core", 'logger: toFunction(getLogger("orm"))', 6],
  ["mongodb", 'mongodbLogPath: toMongoDb(getLogger("mongodb"))', 6],
  ["morgan", 'stream: toWritable(getLogger("http"), "info")'],
  ["@nestjs/core", 'logger: toNest(getLogger("nest"))', 11],
  ["nodemailer", 'logger: toPino(getLogger("mail"))'],
  ["@octokit/core", 'log: toConsole(getLogger("github"))'],
  ["@octokit/rest", 'log: toConsole(getLogger("github"))'],
  ["openai", 'logger: toConsole(getLogger("openai"))'],
  ["@openfeature/server-sdk", 'OpenFeature.setLogger(toConsole(getLogger("flags")))'],
  ["pino-http", 'logger: toPino(getLogger("http"))', 11],
  ["sequelize", 'logging: toFunction(getLogger("sql"), "debug")', 6],
  ["@slack/web-api", 'logger: toConsole(getLogger("slack"))', 7],
  ["@temporalio/worker", 'logger: toConsole(getLogger("temporal"))'],
  ["typeorm", 'logger: toTypeOrm(getLogger("orm"))'],
  ["umzug", 'logger: toConsole(getLogger("migrations"))'],
];

export interface Connection {
  /** The package and its version, as in `kafkajs 2.2`. */
  library: string;
  line: string;
}

type Manifest = { version?: string; dependencies?: object } | undefined;

const manifestIn = (folder: string): Manifest =>
  ifAllowed(() => JSON.parse(readFileSync(join(folder, "package.json"), "utf8")));

/** Returns the nearest `<path>/package.json`, looking in `folder` and then in each folder above it. */
function findManifest(folder: string, path: string): Manifest {
  return (
    manifestIn(join(folder, path)) ?? (dirname(folder) === folder ? undefined : findManifest(dirname(folder), path))
  );
}

/**
 * Lists the installed dependencies of the project in `folder` that accept a logger and are not connected yet.
 * `isConnected` is called with the package's name, and the logger name that its line in BRIDGES uses.
 */
export function findConnections(
  folder: string,
  isConnected: (library: string, logger: string) => boolean,
): Connection[] {
  const dependencies = Object.keys(findManifest(folder, "")?.dependencies ?? {});
  return BRIDGES.flatMap(([pattern, line, since = 0]) => {
    const name = dependencies.find((each) => (pattern.endsWith("-") ? each.startsWith(pattern) : each === pattern));
    const version = name && findManifest(folder, `node_modules/${name}`)?.version;
    if (!version || Number.parseInt(version, 10) < since) return [];
    const logger = /getLogger\("(\w+)"\)/.exec(line)?.[1] ?? "";
    return isConnected(name, logger) ? [] : [{ library: `${name} ${version.split(".", 2).join(".")}`, line }];
  });
}
