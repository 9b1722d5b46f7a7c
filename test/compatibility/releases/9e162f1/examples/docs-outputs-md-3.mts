import { consoleFactory, syslog } from "@logseam/console";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { socketOutput } from "@logseam/node";

const output = socketOutput({ network: "tcp", host: "127.0.0.1", port: Number(process.env.SYSLOG_PORT) });
setLoggerFactory(consoleFactory({ layout: syslog({ appName: "shop" }), output }));

getLogger("shop").info("started");
await output.close();
