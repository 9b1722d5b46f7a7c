// Each backend at info, writing JSON with a timestamp, and each facade on top of it as its own docs advise.
import { bareWinston, fieldsFirst, logLayer, messageFirst } from "./cases.js";

export const backends = {
  async pino(stream) {
    return (await import("pino")).default({}, stream);
  },
  async winston(stream) {
    const { createLogger, format, transports } = (await import("winston")).default;
    return createLogger({
      format: format.combine(format.timestamp(), format.json()),
      transports: [new transports.Stream({ stream })],
    });
  },
  async bunyan(stream) {
    const bunyan = (await import("bunyan")).default;
    return bunyan.createLogger({ name: "app", stream, serializers: bunyan.stdSerializers });
  },
};

export async function logseamFactory(backend, stream) {
  if (backend === "json") {
    const { consoleFactory, json } = await import("@logseam/console");
    return consoleFactory({ layout: json(), output: stream });
  }
  return (await import(`@logseam/${backend}`))[`${backend}Factory`](await backends[backend](stream));
}

async function logTapeSink(backend, logger) {
  if (backend === "pino") return (await import("@logtape/adaptor-pino")).getPinoSink(logger);
  if (backend === "winston") return (await import("@logtape/adaptor-winston")).getWinstonSink(logger);
  // LogTape's bunyan adapter is not on npm, so this is the least that a sink could do.
  return ({ level, category, properties, message }) =>
    logger[level === "warning" ? "warn" : level]({ logger: category.join("."), ...properties }, message.join(""));
}

export const contenders = {
  async bare(backend, stream) {
    const logger = await backends[backend](stream);
    return (backend === "winston" ? bareWinston : fieldsFirst)((name) => logger.child({ logger: name }));
  },

  async Logseam(backend, stream) {
    const { getLogger, setLoggerFactory } = await import("@logseam/core");
    setLoggerFactory(await logseamFactory(backend, stream));
    return messageFirst(getLogger);
  },

  async LogTape(backend, stream) {
    const { configure, getLogger } = await import("@logtape/logtape");
    await configure({
      sinks: { backend: await logTapeSink(backend, await backends[backend](stream)) },
      loggers: [
        { category: [], sinks: ["backend"], lowestLevel: "info" },
        { category: ["logtape", "meta"], sinks: [], lowestLevel: "error" },
      ],
    });
    return messageFirst(getLogger, (log, fields) => log.with(fields));
  },

  async LogLayer(backend, stream) {
    const { LogLayer } = await import("loglayer");
    const name = `${backend[0].toUpperCase()}${backend.slice(1)}Transport`;
    const Transport = (await import(`@loglayer/transport-${backend}`))[name];
    const transport = new Transport({ logger: await backends[backend](stream) });
    // pino and bunyan serialize `err` themselves. winston needs the serializer that LogLayer's docs advise.
    const errorSerializer = backend === "winston" ? (await import("serialize-error")).serializeError : undefined;
    const root = new LogLayer({ transport, errorSerializer });
    root.setLevel("info");
    return logLayer((logger) => root.child().withContext({ logger }));
  },
};
