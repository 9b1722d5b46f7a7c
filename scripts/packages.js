import { readdirSync } from "node:fs";

/** The names of the folders in packages/. */
export const PACKAGES = readdirSync(new URL("../packages", import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
