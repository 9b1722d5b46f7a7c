import { type AnyLogger, resolveLogger } from "@logseam/inject-light";

export function connect(options: { logger?: AnyLogger } = {}): void {
  const log = resolveLogger(options.logger, "mylib");
  log.info("connected", { attempt: 1 });
}
