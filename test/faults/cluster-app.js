// Four cluster workers on one rotating, compressing file. Worker 1 is killed at a chosen step of a rotation, or suspended.
import cluster from "node:cluster";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { consoleFactory, fileOutput, flush, getLogger, json, setLoggerFactory } from "logseam";
import { messageOf } from "./records.js";

const [path, count, step] = process.argv.slice(2);
const SUSPENDED = join(path, "../../suspended");
const tell = (news) => fs.writeSync(1, `${JSON.stringify(news)}\n`);

/** Each step is one side of a rename: of the log to its old name, or of a draft to its archive's. */
function dieAt(getLogged) {
  const { renameSync } = fs;
  let left = step.includes("archive") ? 1 : 3;
  const die = () => {
    tell({ id: 1, logged: getLogged() });
    process.kill(process.pid, "SIGKILL");
  };
  fs.renameSync = (from, to) => {
    const isDue = to.endsWith(".gz") === step.includes("archive") && --left <= 0;
    if (isDue && step.startsWith("before")) die();
    renameSync(from, to);
    if (isDue) die();
  };
  syncBuiltinESMExports();
}

/** Stops at the last moment before a write, until another worker has compressed and removed the file. */
function suspendOnce() {
  const { writeSync } = fs;
  fs.writeSync = (fd, ...rest) => {
    fs.writeSync = writeSync;
    syncBuiltinESMExports();
    tell({ id: 1, isSuspended: true });
    fs.writeFileSync(SUSPENDED, "");
    while (fs.fstatSync(fd).nlink > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    return writeSync(fd, ...rest);
  };
  syncBuiltinESMExports();
}

if (cluster.isPrimary) {
  for (let id = 1; id <= 4; id++) cluster.fork().on("exit", (code, signal) => tell({ id, code, signal }));
} else {
  const { id } = cluster.worker;
  const isDoomed = id === 1 && /^(before|after)/.test(step);
  let logged = 0;
  if (isDoomed) dieAt(() => logged);
  const output = fileOutput(path, { rotate: { size: 100_000, compress: true } });
  setLoggerFactory(consoleFactory({ layout: json(), output }));
  if (step === "suspended" && id === 1) suspendOnce();
  while (step === "suspended" && id > 1 && !fs.existsSync(SUSPENDED)) await sleep(20);
  const log = getLogger("app").child({ id });
  for (; logged < Number(count) || isDoomed; logged++) {
    if (logged % 20 === 0) await sleep(logged < Number(count) ? 1 : 20);
    log.info(messageOf(logged));
  }
  tell({ id, logged, isFlushed: await flush({ timeout: 60_000 }) });
  cluster.worker.disconnect();
}
