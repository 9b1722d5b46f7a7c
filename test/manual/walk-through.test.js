// Follows the walk-through from top to bottom: it writes each file, runs each command, and compares what that prints.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root, run } from "../support/process.js";
import { link, project } from "../support/project.js";

const page = readFileSync(join(root, "docs/walk-through.md"), "utf8");

const withoutTimes = (text) => text.replace(/\d\d:\d\d:\d\d\.\d{3}|\b\d{13}\b|(?<=durationMs=)[\d.]+/g, "");

test("each step prints what the page shows", async () => {
  const cwd = project({ "node_modules/mailer/index.js": "" }, ["winston", "debug", "pino"]);
  link(join(root, "packages/testing"), join(cwd, "node_modules/@logseam/testing"));
  const env = { PATH: `${dirname(process.execPath)}:${process.env.PATH}` };
  const blocks = [...page.matchAll(/^```(?:js title="(.*?)"|console)\n(.*?)^```/gms)];
  expect(blocks).toHaveLength(page.match(/^```(?!sh)\w/gm).length);

  for (const [, file, text] of blocks) {
    if (file) writeFileSync(join(cwd, file), text);
    else {
      const commands = text.match(/(?<=^\$ ).*/gm).join(" && ");
      const script = commands.replace("npx logseam", "node node_modules/logseam/dist/esm/command.js");
      const { code, stdout } = await run("sh", ["-c", `exec 2>&1; ${script}`], { cwd, env });
      expect([code, withoutTimes(stdout)], commands).toEqual([0, withoutTimes(text.replace(/^\$ .*\n/gm, ""))]);
    }
  }
});
