// An outgoing call carries its own request's id, or none, however late undici dispatches it.

import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { root, run } from "../support/process.js";
import { allOrSample, installed, link, NODES, PRELOAD, project } from "../support/project.js";

const [, node] = NODES.find(([major]) => major === 24) ?? NODES[0];
const VERSIONS = [5, 6, 7].map((major) => [major, installed(`undici${major}`)]);
if (process.env.LOGSEAM_CI) VERSIONS.push([8, join(root, "test/stacks/node_modules/undici8")]);

/** Runs `call(path)` in three requests at once, and gives the path and id of each call that arrives. */
async function idsSent(folder, source, prepare = () => {}) {
  const seen = [];
  const server = createServer(({ url, headers }, response) => {
    const isRetried = url.startsWith("/busy") && !seen.some((each) => each.startsWith(url));
    seen.push(`${url} ${headers["x-request-id"]}`);
    response.writeHead(isRetried ? 503 : 200).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const cwd = project({});
  link(folder, join(cwd, "node_modules/undici"));
  writeFileSync(
    join(cwd, "main.cjs"),
    `const undici = require("undici"), origin = "http://${host}"; ${source}
    Promise.all(["a", "b", "c"].map((requestId) => require("logseam").runWithContext({ requestId }, () => call("/" + requestId))))
      .then(() => process.exit());`,
  );
  prepare(cwd);
  const { stderr } = await run(node, [...PRELOAD, "main.cjs"], { cwd, env: { LOGSEAM_FORWARD: host } });
  expect(stderr).toBe("");
  return seen.sort();
}

const through = (dispatcher, start = "") => `const dispatcher = ${dispatcher};
  const call = async (path) => (await dispatcher.request({ origin, method: "GET", path: "${start}" + path })).body.text();`;
const FULL_POOL = "new undici.Pool(origin, { connections: 1 })";

describe.each(allOrSample(VERSIONS, ([major]) => major === 7))("undici %i", (major, folder) => {
  test.each([
    ["a full Pool", through(FULL_POOL)],
    ["a full Agent", through("new undici.Agent({ connections: 1 })")],
    ["a full BalancedPool", through("new undici.BalancedPool([origin], { connections: 1 })")],
    [
      "fetch",
      `const dispatcher = ${FULL_POOL}, call = async (path) => (await undici.fetch(origin + path, { dispatcher })).text();`,
    ],
  ])("through %s, each call has its own id", async (_name, source) => {
    expect(await idsSent(folder, source)).toEqual(["/a a", "/b b", "/c c"]);
  });

  test.runIf(major > 5)("so has a retry", async () => {
    const seen = await idsSent(folder, through(`new undici.RetryAgent(${FULL_POOL}, { minTimeout: 1 })`, "/busy"));
    expect(seen).toEqual(["a", "a", "b", "b", "c", "c"].map((id) => `/busy/${id} ${id}`));
  });

  test("where it cannot be patched, a call that has waited has no id", async () => {
    const bundle = (cwd) =>
      buildSync({
        absWorkingDir: cwd,
        entryPoints: ["main.cjs"],
        outfile: "main.cjs",
        allowOverwrite: true,
        bundle: true,
        minify: true,
        platform: "node",
        external: ["logseam"],
      });
    expect(await idsSent(folder, through(FULL_POOL), bundle)).toEqual(["/a a", "/b undefined", "/c undefined"]);
  });
});
