// A whole release, in a temporary copy, to a registry that this test starts on loopback and that has no uplinks.

import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listening, program, verdaccioConfig } from "../programs/support.js";
import { freePort, recordsOf, root, run, scratch, start } from "../support/process.js";
import { brief, link, PRELOAD } from "../support/project.js";
import {
  CERTIFICATES,
  emptyProject,
  freshRepository,
  MANAGERS,
  manifestOf,
  mustWith,
  PACKAGES,
  pathWithPnpm,
  tool,
} from "./support.js";

/** Starts the registry. Returns the environment in which npm, pnpm and yarn know no other, and none of the user's settings. */
async function startRegistry() {
  const home = scratch();
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  writeFileSync(join(home, "config.yaml"), verdaccioConfig(port));
  start(process.execPath, [program("verdaccio/bin/verdaccio"), "--config", "config.yaml"], {
    cwd: home,
    env: CERTIFICATES,
  });
  await listening(port);

  const npmrc = join(home, ".npmrc");
  writeFileSync(npmrc, `registry=${url}\n//127.0.0.1:${port}/:_authToken=rehearsal\nupdate-notifier=false\n`);
  writeFileSync(join(home, "global"), "");
  const theirs = Object.keys(process.env).filter((name) => /^(npm_config_|yarn_|pnpm_|xdg_)|_proxy$/i.test(name));
  return {
    ...Object.fromEntries(theirs.map((name) => [name, undefined])),
    HOME: home,
    npm_config_userconfig: npmrc,
    npm_config_globalconfig: join(home, "global"),
    npm_config_registry: url,
    YARN_REGISTRY: url,
    YARN_CACHE_FOLDER: join(home, "yarn"),
  };
}

test("a release is versioned, published, installed with each package manager, and runs", {
  timeout: 900_000,
}, async () => {
  const env = await startRegistry();
  const must = mustWith(env);
  const copy = await freshRepository();
  // As in a checkout that is installed and built.
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  for (const name of PACKAGES) {
    for (const part of ["dist", "LICENSE"])
      cpSync(join(root, "packages", name, part), join(copy, "packages", name, part), { recursive: true });
  }
  // Changesets publishes with pnpm in a pnpm workspace.
  env.PATH = pathWithPnpm();
  for (const manager of ["npm", "pnpm"])
    expect((await must(copy, manager, "config", "get", "registry")).trim()).toBe(env.npm_config_registry);

  await must(copy, tool("changeset"), "version");
  const manifests = PACKAGES.map((name) => manifestOf(join(copy, "packages", name)));
  const [{ version }] = manifests;
  expect(version).not.toBe("0.0.0");
  for (const manifest of manifests) {
    expect([manifest.version, manifest.publishConfig?.registry]).toEqual([version, undefined]);
    // A package that uses another's internal entry depends on its exact version.
    for (const [name, range] of Object.entries(manifest.dependencies ?? {}))
      if (name.startsWith("@logseam/")) expect([version, `^${version}`]).toContain(range);
  }
  expect(manifestOf(copy).optionalDependencies).toEqual(manifestOf(root).optionalDependencies);
  await must(copy, tool("changeset"), "publish", "--no-git-tag");
  for (const { name } of manifests) expect((await must(copy, "npm", "view", name, "version")).trim()).toBe(version);

  // The example's own library, which depends on the core alone.
  const library = scratch();
  writeFileSync(join(library, "index.js"), readFileSync(join(root, "examples/dist/node_modules/inventory/index.js")));
  const dependencies = { "@logseam/core": `^${version}` };
  writeFileSync(
    join(library, "package.json"),
    JSON.stringify({ name: "inventory", version: "1.0.0", type: "module", main: "index.js", dependencies }),
  );
  await must(library, "npm", "publish");

  for (const command of Object.values(MANAGERS)) {
    const folder = emptyProject();
    await must(folder, ...command, "logseam", "@logseam/inject", "@logseam/inject-light", "inventory");
    writeFileSync(
      join(folder, "main.mjs"),
      'import { reserve } from "inventory"; reserve("jam"); console.log("done");',
    );
    const { stderr } = await run(process.execPath, [...PRELOAD, "main.mjs"], { cwd: folder });
    expect(recordsOf(stderr).map(brief)).toEqual([
      "inventory info catalogue loaded",
      "inventory warn running low",
      "app info done",
    ]);

    // The main job, with Logseam and that library from the registry, and the other libraries from the checkout.
    const example = join(folder, "example");
    mkdirSync(example);
    cpSync(join(root, "examples/dist"), example, { recursive: true, filter: (path) => !path.endsWith("/inventory") });
    writeFileSync(join(example, "package.json"), '{ "type": "module" }');
    for (const name of ["bunyan", "debug", "fastify", "pino", "winston"])
      link(join(root, "examples/node_modules", name), join(example, "node_modules", name));
    const names = recordsOf(await must(example, process.execPath, "main.js", "pino")).map(({ logger }) => logger);
    expect([...new Set(names)]).toEqual([
      "inventory",
      "fastify",
      "payments",
      "shipping",
      "receipts",
      "shop.loyalty",
      "http",
      "shop",
    ]);
  }
});
