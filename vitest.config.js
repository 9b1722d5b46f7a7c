export default {
  test: {
    include: ["packages/*/test/**/*.test.js", "test/**/*.test.js"],
    // The runtime tests need binaries and a browser that only .ci/run installs.
    exclude: ["**/node_modules/**", ...(process.env.LOGSEAM_RUNTIMES ? [] : ["test/runtimes/**"])],
    // Tests run the built packages, as Node would load them for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Generous, because many tests start processes. No test depends on being fast.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
};
