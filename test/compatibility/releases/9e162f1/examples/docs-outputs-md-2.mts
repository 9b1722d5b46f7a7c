import { consoleFactory, json } from "@logseam/console";
import { setLoggerFactory } from "@logseam/core";
import { fileOutput } from "@logseam/node";

const output = fileOutput("logs/app.log", { rotate: { size: 50_000_000, keep: 10, compress: true } });
setLoggerFactory(consoleFactory({ layout: json(), output }));
