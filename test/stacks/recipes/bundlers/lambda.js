import logseam from "@logseam/unplugin/esbuild";
import { build } from "esbuild";

await build({
  entryPoints: ["handler.js"],
  outfile: "dist/index.cjs",
  bundle: true,
  minify: true,
  platform: "node",
  // Lambda's runtime has the AWS SDK.
  external: ["@aws-sdk/*"],
  plugins: [logseam()],
});
