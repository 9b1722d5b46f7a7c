// Runs one cell of the table of promises.
import { linesOf, run } from "../support/process.js";
import { project } from "../support/project.js";
import { DEPENDENCY } from "./ways.js";

const PACKAGES = ["pino", "winston", "bunyan", "@opentelemetry/sdk-logs", "axios", "drizzle-orm"];
const LEVELS = { 20: "debug", 30: "info", 40: "warn", 50: "error", 60: "fatal" };

/** What the backend writes to: a stream as `out`, or for the built-in backend an `output`. */
const DESTINATIONS = {
  stdout: { out: "process.stdout", output: "stdout" },
  slow: {
    out: `new (require("node:stream").Writable)({
      write: (chunk, _encoding, done) => setTimeout(() => done(null, require("node:fs").writeSync(1, chunk)), 30) })`,
    output: "stdout",
  },
  closed: { out: 'new (require("node:stream").PassThrough)().destroy()', output: "stdout", closes: true },
};

const inPlainNode = ({ cwd, env }) => run(process.execPath, ["main.cjs"], { cwd, env });

function recordOf(line) {
  const { msg, message, level, ...rest } = JSON.parse(line);
  return { ...rest, level: LEVELS[level] ?? level, message: msg ?? message };
}

/**
 * Gives the function that runs a source after `setup`, with masks on. Its options are the variables as `env`,
 * the backend's own fields as `defaults`, and one of the `DESTINATIONS` as `destination`.
 */
export function runnerOf(backend, call, host = inPlainNode) {
  return async (source, { env, defaults = {}, destination = "stdout" } = {}) => {
    const { out, output, closes } = DESTINATIONS[destination];
    const main = `const logseam = require("logseam");
      const out = ${out}, level = process.env.LOG_LEVEL ?? "info", defaults = ${JSON.stringify(defaults)};
      const backend = ${backend.make};
      logseam.setup({ redact: logseam.SECRETS, ...(backend ? { backend } : { output: "${output}", fields: defaults }) });
      ${closes ? 'if (!backend) process.stdout, require("node:fs").closeSync(1);' : ""}
      const say = (at, message, fields) => ${call};
      ${source}`;
    const cwd = project({ "main.cjs": main, ...DEPENDENCY }, PACKAGES);
    const { code, stdout, stderr } = await host({ cwd, env });
    return { code, stderr, printed: stdout + stderr, records: linesOf(stdout).map(recordOf) };
  };
}
