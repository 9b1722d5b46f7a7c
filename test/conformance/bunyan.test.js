import { bunyanFactory } from "@logseam/bunyan";
import { bunyans, memory, NUMBERS } from "../support/backends.js";
import { brokenStream, conforms, user } from "../support/suite.js";

for (const [version, bunyan] of bunyans) {
  const setUp = (name, destination, serializers) => {
    const start = (options) => {
      const { streams, lines } = destination();
      const logger = bunyan.createLogger({ name: "app", streams, serializers, ...options });
      return { factory: bunyanFactory(logger), lines, setLevel: (level) => logger.levels(0, level) };
    };
    conforms(`${version}, ${name}`, {
      start: () => start(),
      startConfigured: () => start({ region: "eu", serializers: { ...serializers, user, password: () => "***" } }),
      startObserved(look) {
        const records = [];
        const write = (record) => {
          records.push(JSON.stringify(record));
          look(record);
        };
        return { ...start({ streams: [{ type: "raw", stream: { write } }] }), lines: () => records };
      },
      startBroken: () => bunyanFactory(bunyan.createLogger({ name: "app", stream: brokenStream })),
      levels: NUMBERS,
    });
  };
  const one = () => {
    const stream = memory();
    return { streams: [{ stream }], lines: stream.lines };
  };

  setUp("plain", one);
  setUp("with stdSerializers", one, bunyan.stdSerializers);
  setUp("with several streams", () => {
    const stream = memory({ slow: true });
    return { streams: [{ stream }, { level: "error", stream: memory() }], lines: stream.lines };
  });
  setUp("with a raw stream", () => {
    const stream = new bunyan.RingBuffer({ limit: 10_000 });
    return { streams: [{ type: "raw", stream }], lines: () => stream.records.map((record) => JSON.stringify(record)) };
  });
}
