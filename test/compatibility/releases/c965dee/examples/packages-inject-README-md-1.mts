import { type AnyLogger, resolveLogger } from "@logseam/inject";

export function connect(options: { logger?: AnyLogger } = {}): void {
  const log = resolveLogger(options.logger, "mylib");
  log.info("connected");
}
