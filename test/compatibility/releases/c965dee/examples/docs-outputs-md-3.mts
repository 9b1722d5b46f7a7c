import { consoleFactory, getLogger, setup, socketOutput, syslog } from "logseam";

const output = socketOutput({ network: "tcp", host: "127.0.0.1", port: Number(process.env.SYSLOG_PORT) });
setup({ backend: consoleFactory({ layout: syslog({ appName: "shop" }), output }) });
getLogger("shop").info("started");
await output.close();
