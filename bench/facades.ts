// Each facade on a backend, as its own docs advise, and the bare backend.
import { getHeapStatistics } from "node:v8";
import type { Sink } from "@logtape/logtape";
import { type Backend, backends, logseamFactory } from "./backends.js";
import { bareWinston, type Cases, type FieldsFirst, fieldsFirst, logLayer, messageFirst } from "./cases.js";
import { type Call, counted, loopOf, mapValues, median, type Tasks } from "./task.js";

async function logTapeSink(backend: Backend): Promise<Sink> {
  if (backend === "pino") return (await import("@logtape/adaptor-pino")).getPinoSink((await backends.pino()) as never);
  if (backend === "winston") return (await import("@logtape/adaptor-winston")).getWinstonSink(await backends.winston());
  // LogTape's bunyan adapter is not on npm, so this is the least that a sink could do.
  const logger = await backends.bunyan();
  return ({ level, category, properties, message }) =>
    logger[level === "warning" ? "warn" : level]({ logger: category.join("."), ...properties }, message.join(""));
}

const contenders = {
  async bare(backend: Backend): Promise<Cases> {
    if (backend === "winston") {
      const winston = await backends.winston();
      return bareWinston((name) => winston.child({ logger: name }));
    }
    const logger = (await backends[backend]()) as FieldsFirst;
    return fieldsFirst((name) => logger.child({ logger: name }));
  },

  async Logseam(backend: Backend): Promise<Cases> {
    const { getLogger, setLoggerFactory } = await import("@logseam/core");
    setLoggerFactory(await logseamFactory(backend));
    return messageFirst(getLogger, (log, fields) => log.child(fields));
  },

  async LogTape(backend: Backend): Promise<Cases> {
    const { configure, getLogger } = await import("@logtape/logtape");
    await configure({
      sinks: { backend: await logTapeSink(backend) },
      loggers: [
        { category: [], sinks: ["backend"], lowestLevel: "info" },
        { category: ["logtape", "meta"], sinks: [], lowestLevel: "error" },
      ],
    });
    return messageFirst(getLogger, (log, fields) => log.with(fields));
  },

  async LogLayer(backend: Backend): Promise<Cases> {
    const { LogLayer } = await import("loglayer");
    const name = `${backend.charAt(0).toUpperCase()}${backend.slice(1)}Transport`;
    const Transport = (await import(`@loglayer/transport-${backend}`))[name];
    const transport = new Transport({ logger: await backends[backend]() });
    // pino and bunyan serialize `err` themselves. winston needs the serializer that LogLayer's docs advise.
    const errorSerializer = backend === "winston" ? (await import("serialize-error")).serializeError : undefined;
    const root = new LogLayer({ transport, errorSerializer });
    root.setLevel("info");
    return logLayer((logger) => root.child().withContext({ logger }));
  },
};

/** Heap bytes per call: the median of several batches, since a collection spoils the one that it falls in. */
function allocation(call: Call): number {
  const loop = loopOf(call);
  const samples = Array.from({ length: 101 }, () => {
    const before = getHeapStatistics().used_heap_size;
    loop(1000);
    return (getHeapStatistics().used_heap_size - before) / 1000;
  });
  return median(samples.filter((bytes) => bytes >= 0));
}

export async function tasks(contender: keyof typeof contenders, backend: Backend): Promise<Tasks> {
  const { "many call sites": many, ...cases } = await contenders[contender](backend);
  return {
    ...mapValues(cases, (call, name) => counted(call, name === "disabled" ? 0 : 1)),
    "disabled bytes": () => allocation(cases.disabled as Call),
    // Last, since it teaches the engine so many shapes that it would slow the others down, on every side.
    "many call sites": counted(many as Call),
  };
}
