import type { UnpluginInstance } from "unplugin";
import { plugin } from "./plugin.js";

/** The plugin for Rollup. With it, a bundled program gives the records that it gives unbundled. */
const logseam: UnpluginInstance<undefined, false>["rollup"] = plugin.rollup;

export default logseam;
