import { consoleFactory, fileOutput, getLogger, json, setup } from "logseam";

const output = fileOutput("logs/app.log", { rotate: { size: 50_000_000, keep: 10, compress: true } });
setup({ backend: consoleFactory({ layout: json(), output }) });
getLogger("shop").info("started");
