import { Lmsgprefix, LstdFlags, StdLogger, toStdLogger } from "@logseam/stdlog";
import { getLogger } from "logseam";

new StdLogger(process.stdout, "shop: ", LstdFlags | Lmsgprefix).printf("%d orders", 3);
// prints: shop: 3 orders
toStdLogger(getLogger("legacy"), "info").print("this becomes a record");
