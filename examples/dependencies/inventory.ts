// A library that knows only @logseam/core.
import { getLogger } from "@logseam/core";

const log = getLogger("inventory");
const stock = new Map([
  ["tea", 12],
  ["jam", 2],
]);

log.info("catalogue loaded", { items: stock.size });

export function reserve(item: string): void {
  log.debug("looking up", { item });
  const count = stock.get(item);
  if (count === undefined) throw new RangeError(`no such item: ${item}`);
  stock.set(item, count - 1);
  if (count <= 3) log.warn("running low", { item, left: count - 1 });
}
