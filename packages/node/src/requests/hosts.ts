import { refuse } from "@logseam/core/protocol";
import { cleanSetting, ifAllowed } from "@logseam/runtime";

/** Whether a host and port are listed. A port that is not known matches only an entry without one. */
export type HostList = (host: string, port: number | undefined) => boolean;

const HOST_ENTRY = /^(\*\.)?([^\s*:/\\@?#,[\]]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i;
const EXPECTED_HOSTS = 'a list of hosts, such as ["api.internal", "*.svc", "127.0.0.1:8080"], as forward';

/** A host's name as a URL has it: in lower case and ASCII, an IPv6 address in brackets, and here with no final dot. */
function canonicalHost(host: string): string | undefined {
  const bracketed = host.includes(":") && !host.startsWith("[") ? `[${host}]` : host;
  if (/[/\\@?#]/.test(host)) return undefined;
  return ifAllowed(() => new URL(`http://${bracketed}`).hostname.replace(/\.$/, ""));
}

/** Reads the option `forward`, and refuses an entry that is no host. */
export function parseHosts(where: string, entries: readonly string[]): HostList {
  if (!Array.isArray(entries)) refuse(where, entries, EXPECTED_HOSTS);
  const listed = entries.map((entry) => {
    const [, wildcard, host, port] = (typeof entry === "string" && HOST_ENTRY.exec(cleanSetting(entry))) || [];
    const name = host && canonicalHost(host);
    if (!name || Number(port) > 65_535) refuse(where, entry, EXPECTED_HOSTS);
    return { name, isSuffix: wildcard !== undefined, port: port === undefined ? undefined : Number(port) };
  });
  return (host, port) => {
    const name = canonicalHost(host) ?? "";
    return listed.some(
      (entry) =>
        (entry.isSuffix ? name.endsWith(`.${entry.name}`) : name === entry.name) && (entry.port ?? port) === port,
    );
  };
}
