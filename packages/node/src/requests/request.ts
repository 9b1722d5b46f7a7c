// One request's context and access record, whichever server it came to.

import { getLogger } from "@logseam/core";
import { setScopeRules } from "@logseam/core/internal";
import { addDetails, type Context, checkOptions, refuse, SCOPE, type Scope } from "@logseam/core/protocol";
import { store } from "../context/context.js";

/** Options for `withRequest`, and `captureRequests`. */
export interface RequestOptions {
  /** Also write one access record for each request, under the name `http`. */
  log?: boolean | undefined;
  /** The header that may bring a request's id. `"x-request-id"` by default. */
  header?: string | undefined;
}

/** Checks the options, and fills in the defaults. */
export function readOptions(
  where: string,
  options: RequestOptions,
  more: string[] = [],
): { log: boolean; header: string } {
  checkOptions(where, options, ["log", "header", ...more]);
  const { log = false, header = "x-request-id" } = options;
  if (typeof log !== "boolean") refuse(where, log, "true or false as log");
  if (typeof header !== "string" || !/^[\w!#$%&'*+.^`|~-]+$/.test(header.trim()))
    refuse(where, header, 'a header\'s name, such as "x-request-id"');
  return { log, header: header.trim().toLowerCase() };
}

// A client's headers are not trusted, and are used only if they match these patterns. A repeated header arrives joined
// by a comma and a space, so it matches neither.
const VALID_REQUEST_ID = /^[!-~]{1,128}$/;
const TRACEPARENT =
  /^(?!ff)(?!00.{54})[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}(?:-[!-+\--~]{0,200})?$/;

function newId(): string {
  // Node 18 has no global crypto. Math.random is enough there, since an id has to be unique but not secret.
  const random = (): string => Math.random().toString(16).slice(2, 14);
  return (globalThis as { crypto?: { randomUUID?(): string } }).crypto?.randomUUID?.() ?? random() + random();
}

const accessLogger = /* @__PURE__ */ getLogger("http");

/** A request that is being served. */
export class ServedRequest implements Scope {
  readonly context: Context;
  /** What `addContext` has added. */
  readonly request: Record<string, unknown> = {};
  readonly traceId: string | undefined;
  readonly traceparent: string | undefined;
  hasAccessRecord: boolean;
  isOver = false;
  held: Scope["held"];
  rules: Scope["rules"];
  private readonly method: unknown;
  private readonly url: unknown;
  private readonly start = performance.now();

  constructor(method: unknown, url: unknown, id: unknown, traceparent: unknown, hasAccessRecord: boolean) {
    this.method = method;
    this.url = url;
    this.hasAccessRecord = hasAccessRecord;
    this.context = { requestId: typeof id === "string" && VALID_REQUEST_ID.test(id) ? id : newId(), [SCOPE]: this };
    this.traceId = typeof traceparent === "string" ? TRACEPARENT.exec(traceparent)?.[1] : undefined;
    this.traceparent = this.traceId && (traceparent as string);
    if (this.traceId) this.context.traceId = this.traceId;
  }

  run<Result>(body: () => Result): Result {
    return store().run(this.context, body);
  }

  /** Writes the access record, once, and lets go of what was held for the request. */
  end(status: number | undefined, isAborted: boolean, err?: unknown): void {
    if (this.isOver) return;
    if (this.hasAccessRecord) this.run(() => this.log(status, isAborted, err));
    this.isOver = true;
    this.held = undefined;
    if (this.rules) setScopeRules(this, undefined);
  }

  private log(status: number | undefined, isAborted: boolean, err: unknown): void {
    const hasFailed = (status ?? 0) >= 500;
    const fields = addDetails({}, this.request);
    fields.method = this.method;
    // A request to a proxy has a whole URL, perhaps with a password.
    fields.path =
      String(this.url)
        .replace(/[?#].*/s, "")
        .replace(/^\w+:\/\/[^/]*/, "") || "/";
    fields.status = status;
    fields.durationMs = Math.round((performance.now() - this.start) * 100) / 100;
    if (isAborted) fields.aborted = true;
    if (err !== undefined) fields.err = err;
    accessLogger.log(
      hasFailed ? "error" : "info",
      `request ${isAborted ? "aborted" : hasFailed ? "failed" : "completed"}`,
      fields,
    );
  }
}
