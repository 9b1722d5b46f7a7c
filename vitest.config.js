import { availableParallelism } from "node:os";

export default {
  test: {
    include: ["packages/*/test/**/*.test.js", "test/**/*.test.js"],
    // These are slow, or need the npm registry, other runtimes or a browser, which .ci/run provides.
    exclude: [
      "**/node_modules/**",
      ...(process.env.LOGSEAM_CI
        ? []
        : [
            "test/release/**",
            "test/runtimes/**",
            "test/programs/**",
            "test/stacks/**",
            "test/clients/**",
            "**/*.slow.test.js",
          ]),
    ],
    setupFiles: process.env.NODE_V8_COVERAGE ? ["test/support/coverage.js"] : [],
    // Tests run the built packages, as Node would load them for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Most tests wait for a child process, so even two cores have room for two files.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Generous, because many tests start processes. No test depends on being fast.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
};
