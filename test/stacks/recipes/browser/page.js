import { getLogger, setup } from "logseam";

setup({ levels: "cart=debug" });

getLogger("cart").debug("item added", { sku: "pear", token: "tulip" });
console.info("%cWelcome", "font-weight: bold");
