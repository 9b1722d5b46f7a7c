// Forwards the request id to other services. The header is added as each request is written, at a lower level than the
// HTTP clients that follow redirects. So the host of every redirect is checked against the list too.

import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { ClientRequest } from "node:http";
import { captureOnce, ifAllowed, replace, undoAll } from "@logseam/runtime";
import { builtIn } from "@logseam/runtime/internal/node";
import { store } from "../context/context.js";
import { hasHeader, headerValue, type StoreHeader, withHeader } from "./headers.js";
import type { HostList } from "./hosts.js";
import { isCallersContext, keepContextInUndici } from "./undici.js";

interface ForwardSettings {
  header: string;
  isListed: HostList;
}
type CurrentSettings = () => ForwardSettings | undefined;

const currentId = (): unknown => store().getStore()?.requestId;
const portOf = (url: URL): number => Number(url.port) || (url.protocol === "https:" ? 443 : 80);

/**
 * Whether a request is for a listed host. A request to a proxy has its real target as its path, so that target is
 * checked. A CONNECT request, which asks a proxy for a tunnel, never counts.
 */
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
function forwardByUndici(current: CurrentSettings): () => void {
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
  const host = list.find((_value, index) => index % 2 === 1 && /^host$/i.test(list[index - 1]));
  const url = ifAllowed(() => new URL(`${request.protocol}//${host}`));
  return url?.hostname.replace(/^\[|\]$/g, "") === request.host.toLowerCase() ? portOf(url) : undefined;
}

/** Adds the id to requests of node:http, and so also of node:https, which uses the same ClientRequest class. */
function forwardByHttp(current: CurrentSettings): () => void {
  // node:http is loaded only now, since importing it would add to every program's start-up time.
  const http = builtIn<{ Agent: { prototype: never }; ClientRequest: { prototype: never } }>("node:http");
  const agents: { addRequest(request: object, options: { port?: unknown }, ...rest: unknown[]): unknown } =
    http.Agent.prototype;
  const requests: { _storeHeader: StoreHeader } = http.ClientRequest.prototype;
  const [{ addRequest }, { _storeHeader: storeHeader }] = [agents, requests];
  if (typeof addRequest !== "function" || typeof storeHeader !== "function") return () => {};

  // The id and port are noted when a request is made: a ClientRequest does not store its port, and its headers may be
  // written later, from another context.
  const requestDetails = new WeakMap<object, { id: unknown; port: number | undefined }>();
  return undoAll([
    replace(agents, "addRequest", function (this: unknown, request, options, ...rest) {
      requestDetails.set(request, { id: currentId(), port: Number(options?.port) || undefined });
      return addRequest.call(this, request, options, ...rest);
    }),
    replace(requests, "_storeHeader", function (this: ClientRequest & { socketPath?: string }, firstLine, headers) {
      const line = ifAllowed(() => {
        const settings = current();
        const { id, port } = requestDetails.get(this) ?? { id: currentId(), port: portInHeader(this, headers) };
        const isListed =
          settings && id !== undefined && !this.socketPath && isBoundFor(settings.isListed, this, this.host, port);
        return isListed ? withHeader(firstLine, headers, settings.header, id) : undefined;
      });
      storeHeader.call(this, line ?? firstLine, headers);
    }),
  ]);
}

/** Adds the context's `requestId` to outgoing requests for the listed hosts. Returns how to undo that. */
export function forwardIds(settings: ForwardSettings): () => void {
  return captureOnce("forward", settings, (current) =>
    undoAll([forwardByUndici(current), keepContextInUndici(), forwardByHttp(current)]),
  );
}
