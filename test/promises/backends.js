// The table's backends. Each is the source of an expression, which may use these names:
//
//   out       the stream to write JSON lines to
//   level     the level to start at
//   defaults  the fields that the backend itself puts on every record
//
// A backend whose direct calls go through the pipeline has `direct`, the source of such a call. One whose destination
// Logseam cannot see `isOpaque`.

export const BACKENDS = {
  "built-in": { make: "undefined" },
  pino: {
    make: 'require("pino")({ level, base: defaults }, out)',
    direct: "backend[at](fields, message)",
  },
  winston: {
    make: `require("winston").createLogger({ level, defaultMeta: defaults,
      transports: [new (require("winston").transports.Stream)({ stream: out })] })`,
    direct: "backend[at](message, fields)",
  },
  bunyan: {
    make: 'require("bunyan").createLogger({ name: "shop", level, stream: out, ...defaults })',
    direct: "backend[at](fields, message)",
  },
  "any other logger": {
    make: `Object.fromEntries(["info", "warn", "error"].map((level) =>
      [level, (msg, fields) => out.write(JSON.stringify({ level, msg, ...fields }) + "\\n")]))`,
    isOpaque: true,
  },
  OpenTelemetry: {
    make: `(() => {
      const { BatchLogRecordProcessor, LoggerProvider } = require("@opentelemetry/sdk-logs");
      const lineOf = ({ severityText, body, attributes }) =>
        JSON.stringify({ level: severityText.toLowerCase(), msg: body, ...attributes }) + "\\n";
      const exporter = {
        export: (records, done) => out.write(records.map(lineOf).join(""), (error) => done({ code: error ? 1 : 0, error })),
        async forceFlush() {},
        async shutdown() {},
      };
      return logseam.otelFactory(new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] }));
    })()`,
  },
};
