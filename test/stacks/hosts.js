// The hosts that programs run on. Each runs the `main.cjs` of a project, with Node's `flags` and the variables in `env`,
// and gives the status and what the program printed. The table of promises and the differential suite use them.
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { run, scratch, start } from "../support/process.js";
import { BUNDLERS } from "./bundlers.js";
import { installed, printed } from "./support.js";

const fixture = (name) => join(import.meta.dirname, "fixtures/hosts", name);
const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");

/** A host that is a script which starts the program. */
const launchedBy =
  (name) =>
  ({ cwd, flags = [], env }) =>
    run(process.execPath, [...flags, fixture(name)], { cwd, env });

/**
 * Runs two invocations under AWS's runtime client. With `hasTelemetry`, the client prints to a descriptor of its own, as
 * it does in AWS, and what it wrote there is `telemetry`.
 */
export async function invokeOnLambda({ cwd, flags = [], env, handler, hasTelemetry }) {
  const api = createServer((_request, response) => response.writeHead(202).end()).listen(0, "127.0.0.1");
  onTestFinished(() => api.close());
  await once(api, "listening");
  const telemetry = join(scratch(), "telemetry");
  const variables = {
    AWS_LAMBDA_RUNTIME_API: `127.0.0.1:${api.address().port}`,
    ...(hasTelemetry && { _LAMBDA_TELEMETRY_LOG_FD: "3" }),
    ...env,
  };
  const command = [process.execPath, ...flags, fixture("lambda.cjs"), handler];
  const result = await run("sh", ["-c", 'exec "$@" 3>"$0"', telemetry, ...command], { cwd, env: variables });
  return { ...result, telemetry: read(telemetry) };
}

function onLambda(options) {
  const source =
    'exports.handler = async () => { require("./main.cjs"); await new Promise((done) => setTimeout(done, 150)); };';
  writeFileSync(join(options.cwd, "handler.cjs"), source);
  return invokeOnLambda({ ...options, handler: "handler.handler" });
}

/** Runs pm2 in the foreground, with a home of its own and nothing that calls out. */
export async function runPm2({ cwd, env, app }) {
  const home = scratch();
  const [out_file, error_file, config] = ["out", "error", "pm2.config.json"].map((name) => join(home, name));
  const quiet = { instances: 1, autorestart: false, merge_logs: true, vizion: false, pmx: false };
  writeFileSync(config, JSON.stringify({ apps: [{ ...app, ...quiet, cwd, out_file, error_file }] }));
  const offline = { PM2_HOME: home, PM2_DISABLE_VERSION_CHECK: "1", PM2_DISCRETE_MODE: "true", PM2_AGENT_ONLINE: "1" };
  const pm2 = start(process.execPath, [installed("pm2/bin/pm2-runtime"), "start", config], {
    cwd,
    env: { ...offline, ...env },
  });
  await printed(pm2, /exited with code \[\d+]/);
  pm2.kill("SIGINT");
  const code = Number(/exited with code \[(\d+)]/.exec((await pm2.ended).stdout)[1]);
  return { code, stdout: read(out_file), stderr: read(error_file) };
}

const underPm2 =
  (exec_mode) =>
  ({ cwd, flags = [], env }) => {
    // A cluster worker would run for as long as its channel to pm2 is open.
    writeFileSync(join(cwd, "app.cjs"), 'require("./main.cjs"); setTimeout(() => process.exit(), 500);');
    return runPm2({ cwd, env, app: { script: "app.cjs", exec_mode, node_args: flags } });
  };

/** `script` gives the program a pseudo-terminal, on which stdout and stderr are one. */
export async function onTerminal({ cwd, flags = [], env }) {
  const command = [process.execPath, ...flags, "main.cjs"].join(" ");
  const { code, stdout } = await run("script", ["--quiet", "--return", "--command", command, "/dev/null"], {
    cwd,
    env,
  });
  return { code, stdout: stdout.replaceAll("\r\n", "\n"), stderr: "" };
}

const bundledBy =
  (bundler) =>
  async ({ cwd, flags = [], env }) => {
    const { file } = await BUNDLERS[bundler]({ cwd, entry: "main.cjs", format: "cjs", minify: bundler === "esbuild" });
    return run(process.execPath, [...flags, file], { cwd, env });
  };

async function bundledByNcc({ cwd, flags = [], env }) {
  const out = scratch();
  const ncc = [installed("@vercel/ncc/dist/ncc/cli.js"), "build", "main.cjs", "--no-cache", "--quiet", "--out", out];
  await run(process.execPath, ncc, { cwd });
  return run(process.execPath, [...flags, join(out, "index.cjs")], { cwd, env });
}

/** Hosts that run the program's files as they are. */
export const HOSTS = {
  "a worker thread": launchedBy("worker.cjs"),
  "node:cluster": launchedBy("cluster.cjs"),
  Piscina: launchedBy("piscina.cjs"),
  "Google's Functions Framework": launchedBy("functions-framework.cjs"),
  "AWS Lambda": onLambda,
  "pm2's fork mode": underPm2("fork"),
  "pm2's cluster mode": underPm2("cluster"),
  "a terminal": (options) => onTerminal({ ...options, env: { LOGSEAM_FORMAT: "json", ...options.env } }),
};

/** Hosts that run a bundle of the program. */
export const BUNDLES = {
  esbuild: bundledBy("esbuild"),
  webpack: bundledBy("webpack"),
  rollup: bundledBy("rollup"),
  ncc: bundledByNcc,
};
