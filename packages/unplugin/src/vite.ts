import type { UnpluginInstance } from "unplugin";
import { plugin } from "./plugin.js";

/** The plugin for Vite's server build. With it, a bundled program gives the records that it gives unbundled. */
const logseam: UnpluginInstance<undefined, false>["vite"] = plugin.vite;

export default logseam;
