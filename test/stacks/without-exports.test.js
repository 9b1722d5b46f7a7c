// Metro, with package exports off, and older bundlers find a package's files without reading "exports".
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/process.js";
import { BUNDLERS } from "./bundlers.js";
import { project } from "./support.js";

const cwd = project("without-exports");

test("the core and the light entry resolve without it", async () => {
  writeFileSync(
    join(cwd, "library.js"),
    `import { getLogger } from "@logseam/core";
    import { resolveLogger } from "@logseam/inject-light";
    resolveLogger(console, getLogger("maps").name).info("opened");`,
  );
  const options = { target: "web", resolve: { exportsFields: [] } };
  const { file, warnings } = await BUNDLERS.webpack({ cwd, entry: "library.js", format: "cjs", options });
  expect(warnings).toEqual([]);
  expect((await run(process.execPath, [file], { cwd })).stdout).toBe("opened { logger: 'maps' }\n");
});
