import { bunyanFactory } from "@logseam/bunyan";
import { setLoggerFactory } from "@logseam/core";
import bunyan from "bunyan";

setLoggerFactory(bunyanFactory(bunyan.createLogger({ name: "shop" })));
