// The manual's line for each of these libraries. The tests compile this file, and then run what it makes.
import Anthropic from "@anthropic-ai/sdk";
import { ApolloServer } from "@apollo/server";
import type { AuthConfig } from "@auth/core";
import { init } from "@launchdarkly/node-server-sdk";
import type { Options as MikroOptions } from "@mikro-orm/core";
import { Octokit } from "@octokit/core";
import { OpenFeature } from "@openfeature/server-sdk";
import type { Logger as TemporalLogger } from "@temporalio/common";
import type { BetterAuthOptions } from "better-auth";
import { Logger } from "graphile-worker";
import OpenAI from "openai";
import { memoryStorage, Umzug } from "umzug";
import type { InlineConfig } from "vite";
import { getLogger, toConsole, toFunction } from "../../packages/logseam/dist/esm/index.js";

const client = (baseURL: string) => ({ baseURL, apiKey: "none", maxRetries: 0, logLevel: "info" as const });

export const anthropic = (url: string) => new Anthropic({ ...client(url), logger: toConsole(getLogger("anthropic")) });
export const openai = (url: string) => new OpenAI({ ...client(url), logger: toConsole(getLogger("openai")) });
export const apollo = () =>
  new ApolloServer({ typeDefs: "type Query { a: Int }", logger: toConsole(getLogger("apollo")) });
export const authJs: Partial<AuthConfig> = { logger: toConsole(getLogger("auth")) };
export const betterAuth = { logger: toConsole(getLogger("auth")) } satisfies BetterAuthOptions;
export const graphile = { logger: new Logger(() => toConsole(getLogger("jobs")).log) };
export const launchDarkly = () => init("none", { offline: true, logger: toConsole(getLogger("flags")) });
export const mikroOrm = { logger: toFunction(getLogger("orm")) } satisfies MikroOptions;
export const octokit = (baseUrl: string) => new Octokit({ baseUrl, log: toConsole(getLogger("github")) });
export const openFeature = () => OpenFeature.setLogger(toConsole(getLogger("flags")));
export const temporal: { logger: TemporalLogger } = { logger: toConsole(getLogger("temporal")) };
export const vite: InlineConfig = { customLogger: toConsole(getLogger("vite")) };
export const umzug = () =>
  new Umzug({
    migrations: [{ name: "m1", async up() {} }],
    storage: memoryStorage(),
    logger: toConsole(getLogger("migrations")),
  });
