// A dependency that logs through the debug package. DEBUG=prices:* turns it on.
import createDebug from "debug";

const debug = createDebug("prices:cache");

export function priceOf(item: string): number {
  debug("miss for %s", item);
  return item.length * 150;
}
