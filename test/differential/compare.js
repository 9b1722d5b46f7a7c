import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { linesOf, start } from "../support/process.js";
import { project } from "../support/project.js";

const PRELUDE = `const data = (value) => require("node:fs").writeSync(1, JSON.stringify(value) + "\\n");
const notes = process.cwd() + "/notes.txt", note = (text) => require("node:fs").appendFileSync(notes, text + ";");
const ready = () => data("ready");`;
const REQUIRE = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/** Makes the project of a program, and gives its folder and its main file. */
export function projectOf({ source, files, packages, isEsm }) {
  const main = isEsm ? "main.mjs" : "main.cjs";
  return { main, cwd: project({ [main]: `${isEsm ? REQUIRE : ""}${PRELUDE}\n${source}`, ...files }, packages) };
}

/** The first word of each log line. Where the flag is on, such a line is a record, and Lambda puts a tab before it. */
export const loggedIn = (text) => text.match(/(?<=^|\t|"msg":")log: \w+/gm)?.sort();

/** Gives the function that runs a program, with more flags and variables, and tells all that can be seen of it. */
export function runnerOf(node, program) {
  const { flags = [], env, input, signal } = program;
  const { cwd, main } = projectOf(program);
  const given = readdirSync(cwd);

  return async (moreFlags = [], moreEnv = {}) => {
    const child = start(node, [...moreFlags, ...flags, main], { cwd, env: { ...env, ...moreEnv }, input });
    let seen = "";
    child.stdout.on("data", (text) => {
      if (!seen.includes('"ready"') && (seen + text).includes('"ready"')) child.kill(signal);
      seen += text;
    });
    const { code, signal: ending, stdout, stderr } = await child.ended;

    const written = {};
    for (const name of readdirSync(cwd).filter((each) => !given.includes(each) && each !== "log.jsonl")) {
      const path = join(cwd, name);
      written[name] = name.endsWith(".report") ? statSync(path).size > 0 : readFileSync(path, "utf8");
      rmSync(path);
    }
    const data = linesOf(stdout).filter((line) => !line.startsWith("log: "));
    const logged = loggedIn(`${stdout}\n${stderr}`);
    return { behaviour: { code, signal: ending, data, written, logged }, stderr, cwd };
  };
}

export const countFatals = (text) => linesOf(text).filter((line) => /^\{.*"level":("fatal"|60).*\}$/.test(line)).length;
