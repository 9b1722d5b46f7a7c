import { currentScope, refuse } from "@logseam/core/protocol";
import { type RequestOptions, readOptions, ServedRequest } from "./request.js";

/** The part of fetch's Request that is read. */
interface FetchRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: { get(name: string): string | null };
}

/**
 * The HTTP status in a thrown value, if it has one. Some frameworks respond by throwing a Response, and Next.js throws
 * an error with the status in its `digest`.
 */
function statusOfThrown(thrown: unknown): number | undefined {
  const { digest, status, headers, stack } = Object(thrown) as Record<string, unknown>;
  const inDigest = typeof digest === "string" ? /^NEXT_.*;(\d{3});?$/.exec(digest)?.[1] : undefined;
  return inDigest ? Number(inDigest) : headers && !stack && typeof status === "number" ? status : undefined;
}

/**
 * Gives each call of a `(request: Request) => Response` handler its request's context, and perhaps an access record:
 * for Workers, Bun, Deno and Next.js routes. What the handler returns or throws is passed on as it is.
 */
export function withRequest<
  Args extends [request: FetchRequest, ...rest: unknown[]] | [] = [request: Request],
  Result = Response,
>(
  handler: (...args: Args) => Result,
  options: RequestOptions = {},
): (...args: Args extends [] ? [request: Request] : Args) => Result {
  if (typeof handler !== "function") refuse("withRequest", handler, "a function from a Request to a Response");
  const { log, header } = readOptions("withRequest", options);

  return function (this: unknown, ...args) {
    const request = args[0] as (FetchRequest & { signal?: { aborted: boolean } }) | undefined;
    const call = (): Result => handler.apply(this, args as Args);
    if (typeof request?.headers?.get !== "function") return call();

    // On Node, captureRequests may have seen this request already. The request then keeps its id, and gets only one
    // access record.
    const outer = currentScope();
    if (outer?.request && !outer.isOver) {
      outer.hasAccessRecord ||= log;
      return call();
    }
    const served = new ServedRequest(
      request.method,
      request.url,
      request.headers.get(header),
      request.headers.get("traceparent"),
      log,
    );
    const end = (status: number | undefined, err?: unknown): void =>
      served.end(status, log && request.signal?.aborted === true, err);
    const answered = <Answer>(response: Answer): Answer => {
      end((response as { status?: number } | undefined)?.status);
      return response;
    };
    const failed = (thrown: unknown): never => {
      const status = statusOfThrown(thrown);
      end(status ?? 500, status ? undefined : thrown);
      throw thrown;
    };
    let result: Result;
    try {
      result = served.run(call);
    } catch (thrown) {
      return failed(thrown);
    }
    const pending = result as PromiseLike<unknown> | undefined;
    return typeof pending?.then === "function" ? (pending.then(answered, failed) as Result) : answered(result);
  };
}
