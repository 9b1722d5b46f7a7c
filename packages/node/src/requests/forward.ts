// The id is added below the clients that follow redirects, as each request is written. So every hop is judged by its own host.

import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { ClientRequest } from "node:http";
import { captureOnce, ifAllowed, replace, undoAll } from "@logseam/runtime";
import { builtIn } from "@logseam/runtime/internal/node";
import { store } from "../context/context.js";
import { hasHeader, headerValue, type StoreHeader, withHeader } from "./headers.js";
import type { HostList } from "./hosts.js";
import { isCallersContext, keepContextInUndici } from "./undici.js";

interface Settings {
  header: string;
  isListed: HostList;
}
type Current = () => Settings | undefined;

const currentId = (): unknown => store().getStore()?.requestId;
const portOf = (url: URL): number => Number(url.port) || (url.protocol === "https:" ? 443 : 80);

/** Whether a request is for a listed host. One to a proxy has its real target as its path, or asks for a tunnel. */
function isBoundFor(
  isListed: HostList,
  request: { method: string; path: string },
  host: string,
  port: number | undefined,
): boolean {
  if (request.method === "CONNECT") return false;
  if (!/^[a-z]+:\/\//i.test(request.path)) return isListed(host, port);
  const target = new URL(request.path);
  return isListed(target.hostname, portOf(target));
}

/** Node's fetch is undici, which announces each request on a channel. */
function forwardByUndici(current: Current): () => void {
  type Request = {
    origin: string;
    method: string;
    path: string;
    headers: unknown;
    addHeader(name: string, value: string): void;
  };
  const onCreate = (message: unknown): void =>
    ifAllowed(() => {
      const { request } = message as { request: Request };
      const [settings, id] = [current(), headerValue(currentId())];
      if (!settings || id === undefined || hasHeader(request.headers, settings.header)) return;
      const origin = new URL(request.origin);
      if (
        isBoundFor(settings.isListed, request, origin.hostname, portOf(origin)) &&
        isCallersContext(request, onCreate)
      )
        request.addHeader(settings.header, id);
    });
  subscribe("undici:request:create", onCreate);
  return () => unsubscribe("undici:request:create", onCreate);
}

/** The port in a request's Host header, if that names the host that is connected to. */
function portInHeader(request: ClientRequest, headers: unknown): number | undefined {
  const list = Array.isArray(headers) ? headers.flat() : ["host", request.getHeader("host")];
  const host = list[list.findIndex((name, index) => index % 2 === 0 && /^host$/i.test(name)) + 1];
  const url = ifAllowed(() => new URL(`${request.protocol}//${host}`));
  return url?.hostname.replace(/^\[|\]$/g, "") === request.host.toLowerCase() ? portOf(url) : undefined;
}

/** node:https makes the same ClientRequest as node:http. */
function forwardByHttp(current: Current): () => void {
  // Loaded only now, since it would add to every program's start-up time.
  const http = builtIn<{ Agent: { prototype: never }; ClientRequest: { prototype: never } }>("node:http");
  const agents: { addRequest(request: object, options: { port?: unknown }, ...rest: unknown[]): unknown } =
    http.Agent.prototype;
  const requests: { _storeHeader: StoreHeader } = http.ClientRequest.prototype;
  const [{ addRequest }, { _storeHeader: storeHeader }] = [agents, requests];
  if (typeof addRequest !== "function" || typeof storeHeader !== "function") return () => {};

  // A request keeps no port, and its body may be written from another context than the one that made it.
  const made = new WeakMap<object, { id: unknown; port: number | undefined }>();
  return undoAll([
    replace(agents, "addRequest", function (this: unknown, request, options, ...rest) {
      made.set(request, { id: currentId(), port: Number(options?.port) || undefined });
      return addRequest.call(this, request, options, ...rest);
    }),
    replace(requests, "_storeHeader", function (this: ClientRequest & { socketPath?: string }, firstLine, headers) {
      const line = ifAllowed(() => {
        const settings = current();
        const { id, port } = made.get(this) ?? { id: currentId(), port: portInHeader(this, headers) };
        const isListed =
          settings && id !== undefined && !this.socketPath && isBoundFor(settings.isListed, this, this.host, port);
        return isListed ? withHeader(firstLine, headers, settings.header, id) : undefined;
      });
      storeHeader.call(this, line ?? firstLine, headers);
    }),
  ]);
}

/** Adds the context's `requestId` to outgoing requests for the listed hosts. Returns how to undo that. */
export function forwardIds(settings: Settings): () => void {
  return captureOnce("forward", settings, (current) =>
    undoAll([forwardByUndici(current), keepContextInUndici(), forwardByHttp(current)]),
  );
}
