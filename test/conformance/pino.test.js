import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pinoFactory } from "@logseam/pino";
import pinoPretty from "pino-pretty";
import { memory, NUMBERS, pinos } from "../support/backends.js";
import { linesOf, root } from "../support/process.js";
import { allOrSample } from "../support/project.js";
import { brokenStream, conforms, user } from "../support/suite.js";

const CONFIGURED = { base: { region: "eu" }, redact: ["password"], serializers: { user } };

const toMemory = () => {
  const stream = memory();
  return { stream, lines: stream.lines };
};

function toFile(open) {
  const folder = mkdtempSync(join(tmpdir(), "logseam-"));
  const path = join(folder, "app.log");
  const stream = open(path);
  return {
    stream,
    lines: () => linesOf(readFileSync(path, "utf8")),
    async close() {
      // A case that wrote nothing may end before the file has even been opened.
      await Promise.all([once(stream, "close"), stream.end()]);
      rmSync(folder, { recursive: true });
    },
  };
}

for (const [version, pino] of allOrSample(pinos, ([each]) => each === "pino 10")) {
  const setUp = (name, { options, levels, destination = toMemory, except, ...reading }) => {
    const start = (more) => {
      const { stream, ...rest } = destination();
      const logger = pino({ ...options, ...more }, stream);
      const setLevel = (level) => {
        logger.level = levels?.[level] ?? level;
      };
      return { factory: pinoFactory(logger, { levels }), setLevel, ...rest };
    };
    const harness = {
      start: () => start(),
      startConfigured: () => start(CONFIGURED),
      startObserved: (look) =>
        start({ formatters: { ...options?.formatters, log: (fields) => look(fields) ?? fields } }),
      startBroken: () => pinoFactory(pino({ ...options }, brokenStream), { levels }),
      levels: NUMBERS,
      ...reading,
      keys: { errorName: "type", ...reading.keys },
    };
    if (reading.written) harness.levels = reading.written;
    conforms(`${version}, ${name}`, harness, except);
  };

  setUp("plain", {});
  setUp("with redact and serializers", {
    options: { redact: ["secret", "*.secret"], serializers: { req: pino.stdSerializers.req } },
  });
  setUp("with messageKey and errorKey", {
    options: { messageKey: "message", errorKey: "error" },
    keys: { message: "message" },
  });
  setUp("with nestedKey", {
    options: { nestedKey: "payload" },
    fieldsOf: (line) => ({ region: line.region, ...line.payload }),
  });
  setUp("with a mixin, a name and formatters", {
    options: {
      name: "app",
      mixin: () => ({ id: "mixin" }),
      timestamp: () => `,"@timestamp":"${new Date().toISOString()}"`,
      formatters: { level: (severity) => ({ severity }), log: (fields) => ({ ...fields }) },
    },
    keys: { level: "severity", time: "@timestamp" },
    written: {},
  });
  setUp("with only custom levels", {
    options: { useOnlyCustomLevels: true, level: "note", customLevels: { t: 1, d: 2, note: 3, w: 4, e: 5, f: 6 } },
    levels: { trace: "t", debug: "d", info: "note", warn: "w", error: "e", fatal: "f" },
    written: { trace: 1, debug: 2, info: 3, warn: 4, error: 5, fatal: 6 },
  });
  setUp("with multistream", {
    destination() {
      const all = memory({ slow: true });
      const stream = pino.multistream([
        { level: "trace", stream: all },
        { level: "error", stream: memory() },
      ]);
      return { stream, lines: all.lines };
    },
  });
  setUp("with an asynchronous file", {
    destination: () => toFile((dest) => pino.destination({ dest, sync: false, minLength: 4096 })),
    // pino's fatal flushes past a write that is under way.
    except: /all six levels/,
  });
  setUp("with a worker transport", {
    destination: () =>
      toFile((path) => pino.transport({ target: join(root, "test/fixtures/sync-transport.js"), options: { path } })),
  });
  setUp("through pino-pretty", {
    destination() {
      // pino-pretty parses each line. Its messageFormat hands back what it understood, to be read as the line.
      const out = memory();
      const messageFormat = (line) => JSON.stringify(line);
      const stream = pinoPretty({ destination: out, colorize: false, hideObject: true, messageFormat });
      return { stream, lines: () => out.lines().map((line) => line.slice(line.indexOf("{"))) };
    },
    // It drops a __proto__ key.
    except: /rule 10/,
  });
}
