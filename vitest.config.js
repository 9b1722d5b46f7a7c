import { availableParallelism } from "node:os";

const ALL = ["packages/*/test/**/*.test.js", "test/**/*.test.js"];

/** These are slow, or need the npm registry, other runtimes or a browser, which .ci/run provides. */
const ONLY_IN_CI = ["test/{release,runtimes,programs,stacks,clients}/**", "**/*.slow.test.js"];

/** These run Logseam only in child processes. They leave no state behind, so one worker can serve many of them. */
const IN_CHILDREN = [
  "test/{differential,doctor,faults,manual,packaging,promises}/*.test.js",
  "test/captures/!(stdio|text.properties).test.js",
  "test/libraries/{captures,docs,types}.test.js",
  "test/operations/{opentelemetry,printed-formats,saved-logs}.test.js",
  "test/requests/{one-id,servers,undici}.test.js",
];

export default {
  test: {
    exclude: ["**/node_modules/**", ...(process.env.LOGSEAM_CI ? [] : ONLY_IN_CI)],
    projects: [
      { extends: true, test: { name: "in process", include: ALL, exclude: IN_CHILDREN } },
      { extends: true, test: { name: "in children", include: IN_CHILDREN, isolate: false } },
    ],
    setupFiles: process.env.NODE_V8_COVERAGE ? ["test/support/coverage.js"] : [],
    // Tests run the built packages, as Node would load them for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Most tests spend part of their time waiting for a child process, so even two cores have room for three files.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // Generous, because many tests start processes. No test depends on being fast.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
};
