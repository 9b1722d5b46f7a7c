// Only compiled, never run, and under exactOptionalPropertyTypes.
import type { classic } from "@logseam/stdlog";
import type * as logseam from "logseam";
import { consoleFactory, otelFactory, setLevels, setup, withRequest } from "logseam";

consoleFactory({ level: process.env.LOG_LEVEL });
otelFactory({} as never, { level: process.env.LOG_LEVEL });
setLevels(process.env.LOG_LEVEL);
setup({ levels: process.env.LOG_LEVEL, output: process.env.LOG_OUTPUT });

/** The optional keys of these options that do not take undefined. */
type Refusing<Options> = Options extends unknown
  ? {
      [Key in keyof Options]-?: object extends Pick<Options, Key>
        ? Record<Key, undefined> extends Pick<Options, Key>
          ? never
          : Key
        : never;
    }[keyof Options]
  : never;
type Api = typeof logseam & { classic: typeof classic };
type At<Place extends 0 | 1 | 2, Name extends keyof Api> = Api[Name] extends (...args: infer Args) => unknown
  ? NonNullable<Args[Place]>
  : never;
type Each<Place extends 0 | 1 | 2, Name extends keyof Api> = Name extends unknown ? Refusing<At<Place, Name>> : never;

declare const refusing:
  | Each<0, "captureRequests" | "classic" | "consoleFactory" | "flush" | "flushOnExit" | "json" | "pretty">
  | Each<0, "setup" | "socketOutput" | "syslog">
  | Each<1, "debugOnError" | "fileOutput" | "otelFactory" | "pinoFactory" | "sample" | "setLoggerFactory">
  | Each<1, "toKysely" | "toTypeOrm" | "winstonFactory" | "withRequest">
  | Each<2, "toWritable">;
export const none: never = refusing;
export const control: Refusing<{ strict?: boolean; loose?: boolean | undefined }> = "strict";

// A handler keeps its own parameters, and one without types is given a Request.
export const plain: (request: Request) => Response = withRequest((request) => new Response(request.url));
export const bare: (request: Request) => Response = withRequest(() => new Response());
export const worker: (request: Request, env: { key: string }) => Promise<Response> = withRequest(
  async (_request: Request, env: { key: string }) => new Response(env.key),
);
