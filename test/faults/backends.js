// Each backend on stdout, and each way to wire it, as source text for program.js.
export const BACKENDS = {
  pino: ["pinoFactory", 'require("pino")()'],
  "pino on process.stdout": ["pinoFactory", 'require("pino")(process.stdout)'],
  winston: [
    "winstonFactory",
    'require("winston").createLogger({ transports: new (require("winston").transports.Console)() })',
  ],
  bunyan: ["bunyanFactory", 'require("bunyan").createLogger({ name: "app" })'],
  "the built-in backend": ["", "consoleFactory({ layout: json(), output: process.stdout })"],
};

export const WIRINGS = {
  "flushOnExit()": ([adapt, make]) => `setLoggerFactory(${adapt}(${make})); flushOnExit();`,
  "setup()": ([adapt, make]) => (adapt ? `setup({ backend: ${make} });` : 'setup({ output: "stdout" });'),
  "a crash handler that logs": ([adapt, make]) => `
    setLoggerFactory(${adapt}(${make}));
    process.on("uncaughtException", (error) => log.fatal("uncaught exception", error));`,
  "a crash handler that calls the backend": ([adapt, make]) => `
    const backend = ${make};
    setLoggerFactory(${adapt}(backend));
    process.on("uncaughtException", () => (${adapt ? "backend" : "log"}).error("uncaught exception"));`,
};
