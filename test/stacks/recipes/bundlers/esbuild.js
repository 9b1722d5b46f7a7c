import logseam from "@logseam/unplugin/esbuild";
import { build } from "esbuild";

await build({
  entryPoints: ["server.js"],
  outfile: "dist/esbuild.cjs",
  bundle: true,
  minify: true,
  platform: "node",
  plugins: [logseam()],
});
