// Every touch of the private parts of pino-http.

/**
 * A prototype for the loggers of a pino-http with `customProps`. It asks whether the props are bound already, through
 * two symbols that only its own copy of pino has. The answer here is always no; binding them again repeats no key.
 */
export const pinoHttpPrototype: object = /* @__PURE__ */ new Proxy(
  {},
  {
    get(target, key, receiver) {
      if (typeof key === "symbol" && key.description === "pino.stringify") return () => "props";
      if (typeof key === "symbol" && key.description === "pino.chindings") return "";
      return Reflect.get(target, key, receiver);
    },
  },
);
