import logseam from "@logseam/unplugin/rollup";
import commonjs from "@rollup/plugin-commonjs";
import json from "@rollup/plugin-json";
import { nodeResolve } from "@rollup/plugin-node-resolve";

export default {
  input: "server.js",
  output: { file: "dist/rollup.cjs", format: "cjs" },
  plugins: [logseam(), nodeResolve({ exportConditions: ["node"], preferBuiltins: true }), commonjs(), json()],
};
