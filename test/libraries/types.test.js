import { expect, test } from "vitest";
import { compile } from "../support/process.js";
import { here } from "./support.js";

test.each([[[]], [["--exactOptionalPropertyTypes"]]])(
  "each bridge fits its library's option, and wrong calls are type errors %j",
  async (flags) => {
    expect(await compile(here, "--noEmit", "--skipLibCheck", "--types", "node", ...flags, "types.ts")).toBe("");
  },
);
