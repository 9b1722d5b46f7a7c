import { once } from "node:events";
import { realpathSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { vi } from "vitest";

/** A file of one of the installed programs. */
export const program = (path) => realpathSync(join(import.meta.dirname, "node_modules", path));

/** Waits until something listens on a loopback port. */
export function listening(port) {
  const reach = async () => {
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect");
    socket.destroy();
  };
  return vi.waitFor(reach, { timeout: 50_000, interval: 100 });
}

/** A registry with no uplinks, in the folder that it is started in, to which anyone may publish. */
export const verdaccioConfig = (port) => `
storage: ./storage
listen: 127.0.0.1:${port}
uplinks: {}
web: { enable: false }
packages:
  "**": { access: $all, publish: $all }
log: { type: stdout, format: pretty, level: http }
`;
