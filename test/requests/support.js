import { once } from "node:events";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { recordsOf, start } from "../support/process.js";
import { PRELOAD } from "../support/project.js";

/** Starts one of the servers under the preload, with the access log on. */
export async function serve(name, { node = process.execPath, env, flags = PRELOAD } = {}) {
  const child = start(node, [...flags, join(import.meta.dirname, "servers.cjs"), name], {
    env: { LOG_REQUESTS: "log", ...env },
  });
  let text = "";
  child.stderr.on("data", (chunk) => {
    text += chunk;
  });
  const [port] = await Promise.race([
    once(child.stdout, "data"),
    child.ended.then(({ stderr }) => Promise.reject(new Error(stderr))),
  ]);
  const records = () => recordsOf(text.slice(0, text.lastIndexOf("\n") + 1));
  return {
    child,
    port: Number(port),
    /** All records, once this many access records are among them. */
    async after(count) {
      await vi.waitFor(() => expect(accessOf(records())).toHaveLength(count), 30_000);
      return records();
    },
  };
}

export const accessOf = (records) => records.filter(({ logger }) => logger === "http");

/** Checks that each tag's records, and no others, have that tag as their request's id. */
export function expectOwnIds(records, tags) {
  const tagged = records.filter(({ tag }) => tag);
  expect(tagged.filter(({ tag, requestId }) => tag !== requestId)).toEqual([]);
  const done = tagged.filter(({ msg }) => msg === "done").map(({ tag, user }) => [tag, user]);
  expect(done.sort()).toEqual(tags.map((tag) => [tag, `user ${tag}`]).sort());
  const access = accessOf(records).map(({ requestId, path, status, user, aborted }) => [
    requestId,
    path,
    status,
    user,
    aborted,
  ]);
  expect(access.sort()).toEqual(tags.map((tag) => [tag, `/jobs/${tag}`, 200, `user ${tag}`, undefined]).sort());
}
