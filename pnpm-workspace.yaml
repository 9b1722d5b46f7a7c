packages:
  - packages/*
  - examples
  - test
  - test/libraries
  - bench
  - scripts

# Packages name each other by plain version range, so that npm can install this repository from git.
linkWorkspacePackages: true
overrides:
  "@logseam/bridge": workspace:*
  "@logseam/bunyan": workspace:*
  "@logseam/capture": workspace:*
  "@logseam/compose": workspace:*
  "@logseam/console": workspace:*
  "@logseam/core": workspace:*
  "@logseam/encode": workspace:*
  "@logseam/inject": workspace:*
  "@logseam/inject-light": workspace:*
  "@logseam/node": workspace:*
  "@logseam/otel": workspace:*
  "@logseam/output": workspace:*
  "@logseam/pino": workspace:*
  "@logseam/runtime": workspace:*
  "@logseam/stdlog": workspace:*
  "@logseam/testing": workspace:*
  "@logseam/unplugin": workspace:*
  "@logseam/winston": workspace:*

# An adapter must load without its backend, so pnpm must not bring one in.
autoInstallPeers: false

# The development tools live in scripts/, so that a git install does not fetch them. They run from the root.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - vitest

# Nothing needs an install script.
ignoreScripts: true
