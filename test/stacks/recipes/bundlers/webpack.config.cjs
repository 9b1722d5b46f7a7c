const logseam = require("@logseam/unplugin/webpack");

module.exports = {
  entry: "./server.js",
  output: { filename: "webpack.cjs" },
  mode: "production",
  target: "node",
  plugins: [logseam()],
};
