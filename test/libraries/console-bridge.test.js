// A captured console or `debug` shows and hides what the real one does.
import { format, inspect } from "node:util";
import { captureConsole, toConsole } from "@logseam/bridge";
import { describe, expect, test } from "vitest";
import { backends, loggerOn } from "../support/backends.js";
import { runScript } from "../support/process.js";
import { here } from "./support.js";

class Login {
  passphrase = "hunter2";
  [inspect.custom]() {
    return "Login(hidden)";
  }
}
class Price {
  #pence = 250;
  [inspect.custom]() {
    return `Price(${this.#pence})`;
  }
}

describe.each(backends)("on $name", ({ make, msg, info }) => {
  function captured(call) {
    const [log, out] = loggerOn(make);
    const undo = captureConsole(log);
    try {
      call();
    } finally {
      undo();
    }
    return out;
  }

  test.each([[["using", new Login()]], [["costs", new Price()]], [["%s and %O", new Login(), new Price()]]])(
    "an object's inspect method decides its text in %j",
    (args) => {
      expect(captured(() => console.log(...args)).records()[0][msg]).toBe(format(...args));
    },
  );

  test("what an inspect method hides stays hidden at any depth", () => {
    const login = new Login();
    const literal = { passphrase: "hunter2", [inspect.custom]: () => ({ user: "Login(hidden)" }) };
    for (const value of [
      { a: { login } },
      [login],
      new Map([["a", login]]),
      Object.assign(new Error("x"), { login }),
      literal,
    ]) {
      const text = captured(() => console.log("using", value)).text();
      expect(text).toContain("Login(hidden)");
      expect(text).not.toContain("hunter2");
    }
  });

  test("three arguments that look like forEach's are all kept", () => {
    const args = ["spelt", 1, ["rye", "spelt"]];
    const [log, out] = loggerOn(make);
    toConsole(log).info(...args);
    for (const text of [out.text(), captured(() => console.log(...args)).text()]) expect(text).toMatch(/rye/);
  });

  test("console.trace arrives at info, with a stack that starts at its caller", () => {
    const out = captured(function weigh() {
      console.trace("who %s", "called");
    });
    expect(out.records()).toMatchObject([
      { level: info, [msg]: "who called", stack: expect.stringMatching(/^Trace.*\n +at weigh /) },
    ]);
  });
});

describe.each(["debug", "debug2"])("%s's own switches work under captureDebug", (name) => {
  async function resultOf(source) {
    const { stdout, stderr } = await runScript(
      `import { captureDebug } from "@logseam/bridge/node";
      const seen = [];
      setLoggerFactory(() => ({ enabled: () => true, write: ({ logger, message }) => seen.push(logger + " " + message) }));
      captureDebug();
      const debug = require("${name}");
      ${source}
      process.stdout.write(JSON.stringify(seen));`,
      { cwd: here },
    );
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  }

  test("an output that is set later gets the line with its namespace", async () => {
    const source = `debug.log = (...parts) => seen.push("own: " + parts.join(" "));
      debug.enable("kiln");
      debug("kiln")("fired");`;
    expect(await resultOf(source)).toEqual([expect.stringMatching(/^own: .*kiln.*fired/)]);
  });

  test.each(["", 'setLevel("oven", "debug");'])("saved namespaces can be turned on again, after %j", async (rule) => {
    const source = `${rule}
      debug.enable("mill:*,-mill:door");
      const saved = debug.namespaces ?? process.env.DEBUG;
      debug.enable("other");
      debug("mill:wheel")("still");
      debug.enable(saved);
      for (const name of ["mill:wheel", "mill:door", "other"]) debug(name)("turning");`;
    expect(await resultOf(source)).toEqual(["mill:wheel turning"]);
  });
});

test.each(backends)("on $name, toConsole keeps a record whose details have a getter that throws", ({ make, msg }) => {
  const [log, out] = loggerOn(make);
  toConsole(log).info("placed", {
    id: 7,
    get total() {
      throw new Error("not priced");
    },
  });
  expect(out.records()).toMatchObject([{ [msg]: "placed", id: 7, total: "[Thrown: not priced]" }]);
});
