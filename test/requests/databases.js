// Real database servers on loopback, from the programs that .ci/databases installs.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { freePort } from "../support/process.js";

const POSTGRES = "/usr/lib/postgresql";
const NOBODY = 65_534;

const SERVERS = {
  PostgreSQL: {
    program: (existsSync(POSTGRES) ? readdirSync(POSTGRES) : [])
      .map((version) => join(POSTGRES, version, "bin/postgres"))
      .find(existsSync),
    prepare(program, folder, options) {
      execFileSync(
        join(program, "../initdb"),
        ["-D", "data", "-U", "test", "-A", "trust", "--no-sync", "--locale=C"],
        options,
      );
      return (port) => ["-D", join(folder, "data"), "-h", "127.0.0.1", "-p", port, "-k", "", "-F"];
    },
    ready: "ready to accept connections",
  },
  MariaDB: {
    program: ["/usr/sbin/mariadbd"].find(existsSync),
    prepare: (_program, folder) => (port) => [
      ...["--no-defaults", "--skip-grant-tables", "--skip-innodb", "--default-storage-engine=memory"],
      ...[
        `--datadir=${folder}`,
        `--tmpdir=${folder}`,
        `--socket=${folder}/socket`,
        "--bind-address=127.0.0.1",
        `--port=${port}`,
      ],
    ],
    ready: "ready for connections",
  },
};

/** Runs a server for the tests of one `describe`. The object returned gets its `port`. */
export function useDatabase(name) {
  const { program, prepare, ready } = SERVERS[name];
  const database = {};
  let folder;
  let server;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "logseam-"));
    // Neither server runs as root.
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    if (user.uid) chmodSync(folder, 0o777);
    const options = { cwd: folder, env: { LC_ALL: "C" }, ...user };
    const argsFor = prepare(program, folder, options);
    database.port = await freePort();
    server = spawn(program, argsFor(String(database.port)), options);
    let text = "";
    await new Promise((resolve, reject) => {
      server.stderr.on("data", (chunk) => {
        text += chunk;
        if (text.includes(ready)) resolve();
      });
      server.on("error", reject).on("exit", () => reject(new Error(text)));
    });
  });
  afterAll(async () => {
    if (server?.kill("SIGQUIT")) await once(server, "exit");
    rmSync(folder, { recursive: true, force: true });
  });
  return database;
}
