import type { UnpluginInstance } from "unplugin";
import { plugin } from "./plugin.js";

/** The plugin for webpack. With it, a bundled program gives the records that it gives unbundled. */
const logseam: UnpluginInstance<undefined, false>["webpack"] = plugin.webpack;

export default logseam;
