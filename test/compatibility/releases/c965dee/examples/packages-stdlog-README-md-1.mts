import { Lmsgprefix, StdLogger } from "@logseam/stdlog";

new StdLogger(process.stdout, "shop: ", Lmsgprefix).printf("%d orders", 3);
// prints: shop: 3 orders
