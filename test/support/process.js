import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A folder that is removed when the test ends. */
export function scratch(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, "logseam-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A port on loopback that nothing listens on. For UDP, pass a socket that is binding to port 0. */
export async function freePort(server = createServer().listen(0, "127.0.0.1")) {
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export const linesOf = (text) => text.split("\n").filter(Boolean);
export const recordsOf = (text) => linesOf(text).map((line) => JSON.parse(line));
export const readRecords = (path) => recordsOf(readFileSync(path, "utf8"));
export const range = (length) => Array.from({ length }, (_, index) => index);

/**
 * The environment without what would change a child's logging, or tie it to the npm that runs the tests. Reading
 * NODE_EXTRA_CA_CERTS can double the time that Node takes to start, so only a child that needs the registry is given that.
 */
function cleanEnvironment() {
  const unwanted =
    /^(DEBUG|LOG_[A-Z_]+|LOGSEAM_(?!CI$)[A-Z_]+|NODE_OPTIONS|NODE_EXTRA_CA_CERTS|FORCE_COLOR|NO_COLOR|NODE_ENV|NODE_PATH|npm_(package|lifecycle|config_local)_.*)$/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !unwanted.test(name)));
}

/** Starts a program. `child.ended` resolves with what it printed and how it ended. */
export function start(command, args, { env, cwd = join(root, "test"), input } = {}) {
  const child = spawn(command, args, { cwd, env: { ...cleanEnvironment(), ...env } });
  onTestFinished(() => child.kill("SIGKILL"));
  child.stdin.end(input);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.ended = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ ...output, code, signal }));
  });
  return child;
}

export const run = (command, args, options) => start(command, args, options).ended;

/** Starts Node on an ES module given as text, with all of the core's functions and `require` in scope. */
export function startScript(source, { flags = [], ...options } = {}) {
  const prelude = `
    import { createLogger, flush, getLogger, setLevel, setLevels, setLoggerFactory } from "@logseam/core";
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    // A worker would inherit --input-type, and refuse to start.
    process.execArgv = process.execArgv.filter((flag) => flag.startsWith("--disable"));`;
  return start(process.execPath, [...flags, "--input-type=module", "-e", `${prelude}\n${source}`], options);
}

export const runScript = (source, options) => startScript(source, options).ended;

/** Runs the TypeScript compiler, strictly, and returns its complaints. */
export async function compile(cwd, ...args) {
  const tsc = [join(root, "node_modules/typescript/bin/tsc"), "--ignoreConfig", "--strict", "--module", "nodenext"];
  const { code, stdout, stderr } = await run(process.execPath, [...tsc, ...args], { cwd });
  return code === 0 ? "" : `tsc failed: ${stdout}${stderr}`;
}
