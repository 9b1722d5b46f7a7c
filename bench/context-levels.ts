// What `setContextLevels` costs a call that is off, in a request that has not asked for it.
import { getLogger, setLoggerFactory } from "@logseam/core";
import { runWithContext, setContextLevels, withRequest } from "@logseam/node";
import { logseamFactory } from "./backends.js";
import { MESSAGE } from "./cases.js";
import { counted, type Tasks } from "./task.js";

/** Serves a request that turns itself up, and answers once `answer` has. */
const turnedUp = (answer: Promise<Response>): Promise<Response> =>
  withRequest((_request: Request) => {
    setContextLevels("bench=debug");
    return answer;
  })(new Request("http://127.0.0.1/"));

/** It is kept here, so that its request stays open. */
const never = new Promise<Response>(() => {});

export const SITUATIONS: Record<string, () => unknown> = {
  "No request has used `setContextLevels`": () => {},
  "One that used it has ended": () => turnedUp(Promise.resolve(new Response())),
  "Another request is using it": () => void turnedUp(never),
};

export async function tasks(situation: string): Promise<Tasks> {
  setLoggerFactory(await logseamFactory("pino"));
  await SITUATIONS[situation]?.();
  const log = getLogger("bench");
  const task = counted(() => log.debug(MESSAGE), 0);
  return { call: (count) => runWithContext({ requestId: "req-1f3a" }, () => task(count)) };
}
