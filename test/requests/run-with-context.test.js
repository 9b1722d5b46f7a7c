import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { toConsole } from "@logseam/bridge";
import { getLogger } from "@logseam/core";
import { addContext, getContext, runWithContext } from "@logseam/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { backends, loggerOn, memory, useFactory } from "../support/backends.js";
import { range } from "../support/process.js";

describe.each(backends)("$name", ({ make }) => {
  test("contexts nest, end with their function, and lose to child and call fields", async () => {
    const [log, out] = loggerOn(make);
    const result = await runWithContext({ a: "outer", b: "outer", c: "outer", d: "outer" }, async () => {
      await runWithContext({ b: "inner" }, () =>
        sleep(1).then(() => log.child({ c: "child", d: "child" }).info("m", { d: "call" })),
      );
      log.info("m");
      return 7;
    });
    log.info("m");
    expect(result).toBe(7);
    expect(out.records().map(({ a, b, c, d }) => [a, b, c, d].join())).toEqual([
      "outer,inner,child,call",
      "outer,outer,outer,outer",
      ",,,",
    ]);
  });

  test("200 concurrent requests never see each other's id", async () => {
    const out = memory();
    useFactory(make(out));
    const [library, bridged] = [getLogger("library"), toConsole(getLogger("bridged"))];
    // No request goes on until all of them are under way.
    let arrived = 0;
    const server = createServer((request, response) =>
      runWithContext({ requestId: request.url }, async () => {
        const everyone = once(server, "everyone");
        getLogger("app").info("m", { url: request.url });
        if (++arrived === 200) server.emit("everyone");
        await everyone;
        library.info("m", { url: request.url });
        await sleep(arrived % 5);
        bridged.info("m", { url: request.url });
        response.end();
      }),
    ).setMaxListeners(0);
    onTestFinished(() => server.close().closeAllConnections());
    await once(server.listen(0, "127.0.0.1"), "listening");
    await Promise.all(range(200).map((n) => fetch(`http://127.0.0.1:${server.address().port}/${n}`)));
    expect(out.records().filter(({ requestId, url }) => requestId === url)).toHaveLength(600);
  });
});

test("getContext gives a copy of the fields, and a context that does not inherit has only its own", () => {
  const seen = [getContext()];
  runWithContext({ requestId: "r1" }, () => {
    getContext().requestId = "changed";
    const job = () => {
      addContext({ to: 2 });
      seen.push(getContext());
    };
    runWithContext({ job: 1 }, job, { inherit: false });
    seen.push(getContext());
  });
  expect(seen).toStrictEqual([{}, { job: 1, to: 2 }, { requestId: "r1" }]);
});

test.each([
  [{ inherit: "no" }, "true or false as inherit"],
  [{ inherits: false }, "options among { inherit }"],
  [false, "options among { inherit }"],
])("runWithContext refuses the options %j", (options, advice) => {
  expect(() => runWithContext({}, () => {}, options)).toThrow(advice);
});
