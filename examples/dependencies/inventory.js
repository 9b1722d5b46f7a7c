// A library that knows only @logseam/core.
import { getLogger } from "@logseam/core";

const log = getLogger("inventory");
const stock = new Map([
  ["tea", 12],
  ["jam", 2],
]);

// No factory is set yet. The record is held until there is one.
log.info("catalogue loaded", { items: stock.size });

export function reserve(item) {
  log.debug("looking up", { item });
  if (!stock.has(item)) throw new RangeError(`no such item: ${item}`);
  const left = stock.get(item) - 1;
  stock.set(item, left);
  if (left < 3) log.warn("running low", { item, left });
  return left;
}
