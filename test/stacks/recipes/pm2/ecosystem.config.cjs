module.exports = {
  apps: [{ script: "server.js", exec_mode: "cluster", instances: 2, node_args: ["--require", "logseam/register"] }],
};
