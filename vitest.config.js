export default {
  test: {
    include: ["packages/*/test/**/*.test.js", "test/**/*.test.js"],
    // These need the npm registry, other runtimes or a browser, which .ci/run provides.
    exclude: ["**/node_modules/**", ...(process.env.LOGSEAM_CI ? [] : ["test/release/**", "test/runtimes/**"])],
    // Tests run the built packages, as Node would load them for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Generous, because many tests start processes. No test depends on being fast.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
};
