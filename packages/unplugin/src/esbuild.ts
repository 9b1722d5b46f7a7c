import type { UnpluginInstance } from "unplugin";
import { plugin } from "./plugin.js";

/** The plugin for esbuild. With it, a bundled program gives the records that it gives unbundled. */
const logseam: UnpluginInstance<undefined, false>["esbuild"] = plugin.esbuild;

export default logseam;
