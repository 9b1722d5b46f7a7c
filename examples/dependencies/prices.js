// A dependency that logs through the debug package.
import createDebug from "debug";

const debug = createDebug("prices:cache");

export function priceOf(item) {
  debug("miss for %s", item);
  return item.length * 150;
}
