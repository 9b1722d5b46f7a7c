import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { getLevels, setLevel, setLevels } from "@logseam/core";
import { setup } from "logseam";
import { expect, onTestFinished, test, vi } from "vitest";
import { runScript, scratch } from "../support/process.js";
import { utf16be } from "./support.js";

/** Follows a file on top of the rules `warn,db=error`. `after` gives the rules two seconds after a change. */
function follow(content, path = join(scratch(), "levels")) {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  if (content !== undefined) writeFileSync(path, content);
  setLevels("warn,db=error");
  const warnings = [];
  const backend = () => ({ enabled: () => true, write: ({ message }) => warnings.push(message) });
  const stop = setup({ backend, levelFile: path, capture: "none", requests: "off" });
  onTestFinished(async () => {
    await stop();
    setLevels(undefined);
    vi.useRealTimers();
  });
  const after = (change) => {
    if (typeof change === "function") change();
    else writeFileSync(path, change);
    vi.advanceTimersByTime(2000);
    return getLevels();
  };
  return { path, warnings, stop, after };
}

const TEXT = "# for an hour\r\nDB = Debug  # the timeouts\r\ncafé=trace\r\n";

test.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a byte order mark", `\ufeff${TEXT}`],
  ["UTF-16 from PowerShell", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16 with no mark", utf16be(TEXT)],
])("a file in %s applies at once, on top of the other rules", (_name, content) => {
  follow(content);
  expect(getLevels()).toBe("warn,café=trace,db=debug");
});

test("a new file, an edit and a removal each apply, and stopping takes the rules off", async () => {
  const { path, after, stop, warnings } = follow();
  expect(after("db=debug")).toBe("warn,db=debug");
  expect(after("trace,a=info")).toBe("trace,a=info,db=error");
  expect(after(() => rmSync(path))).toBe("warn,db=error");
  after("db=trace");
  await stop();
  expect([after("db=debug"), warnings]).toEqual(["warn,db=error", []]);
});

test("a folder that is swapped as Kubernetes swaps a ConfigMap's is followed", () => {
  const folder = scratch();
  const publish = (version, text) => {
    mkdirSync(join(folder, version));
    writeFileSync(join(folder, version, "levels"), text);
    symlinkSync(version, join(folder, "..next"));
    renameSync(join(folder, "..next"), join(folder, "..data"));
  };
  publish("one", "db=debug");
  symlinkSync("..data/levels", join(folder, "levels"));
  const { after } = follow(undefined, join(folder, "levels"));
  expect([getLevels(), after(() => publish("two", "db=trace"))]).toEqual(["warn,db=debug", "warn,db=trace"]);
});

test("the rules that the program sets meanwhile are kept, below the file's", () => {
  const { after } = follow("db=debug");
  setLevel("cache", "trace");
  expect(after(() => setLevel("db", "fatal"))).toBe("warn,cache=trace,db=debug");
  expect(after("")).toBe("warn,cache=trace,db=fatal");
  after("db=debug");
  expect([after(() => setLevels("info")), after("")]).toEqual(["info,db=debug", "info"]);
});

test("saved rules can be restored, and the file's rules among them still go with the file", () => {
  const { after } = follow("x=debug");
  const saved = getLevels();
  expect(after(() => setLevel("db", undefined))).toBe("warn,x=debug");
  expect([after(() => setLevels(saved)), after("")]).toEqual(["warn,db=error,x=debug", "warn,db=error"]);
});

test.each([
  ["a wrong level", (path) => writeFileSync(path, "a=info\ndb=loud"), '"db=loud" has no such level'],
  ["a line from a .env file", (path) => writeFileSync(path, "LOG_LEVEL=debug"), "LOG_LEVEL is a variable"],
  ["a line from a script", (path) => writeFileSync(path, "export logseam_level = db"), "logseam_level is a variable"],
  ["a huge file", (path) => writeFileSync(path, "#".repeat(70_000)), "larger than 64 KiB"],
  ["a folder", (path) => rmSync(path) ?? mkdirSync(path), "not a file"],
])("%s gives one warning, and changes nothing", (_name, spoil, reason) => {
  const { path, after, warnings } = follow("db=debug");
  expect([after(() => spoil(path)), after(() => {})]).toEqual(["warn,db=debug", "warn,db=debug"]);
  expect(warnings).toEqual([expect.stringContaining(reason)]);
  expect(warnings[0]).toContain(path);
});

test("the watch keeps no process alive", async () => {
  const env = { LOGSEAM_LEVEL_FILE: join(scratch(), "levels") };
  expect(await runScript('require("logseam").setup();', { env })).toMatchObject({ code: 0, stderr: "" });
});
