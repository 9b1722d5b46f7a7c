// winston counts levels down: 0 is the most severe, and a transport takes all up to its own number.
import { type Logger, pipesOf, type Transport, transportsOf } from "./internals.js";

const NOTHING = -1;

function limitOf(logger: Logger, transport: Transport | null): number {
  return transport?.silent ? NOTHING : (logger.levels[transport?.level || logger.level] ?? NOTHING);
}

/** The highest number that some transport takes now. winston has no event for a change, so this is read each time. */
export function currentLimit(logger: Logger): number {
  if (logger.silent) return NOTHING;
  const pipes = pipesOf(logger);
  if (!Array.isArray(pipes)) return limitOf(logger, pipes);
  let limit = NOTHING;
  for (const transport of pipes) limit = Math.max(limit, limitOf(logger, transport));
  return limit;
}

/**
 * The level to route a record by when a rule lets it through: the logger's own, so that it reaches the transports
 * that take that. If a transport kept for warnings or errors would get it too, the next best level, or else none.
 */
export function routingLevel(logger: Logger, name: string, warn: string): string | undefined {
  const { levels } = logger;
  const number = levels[name] ?? NOTHING;
  const own = levels[logger.level] ?? NOTHING;
  const limit = currentLimit(logger);
  if (number > own && limit >= own && own !== NOTHING) {
    const strict = transportsOf(logger)
      .map((transport) => (transport.level ? limitOf(logger, transport) : NOTHING))
      .filter((other) => other < number && other <= (levels[warn] ?? NOTHING));
    const route = [own, Math.min(limit, number)].find((candidate) => strict.every((other) => other < candidate));
    return Object.keys(levels).find((other) => levels[other] === route);
  }
  return number <= limit ? name : undefined;
}
