import { consoleFactory, json } from "@logseam/console";
import { setLoggerFactory } from "@logseam/core";

setLoggerFactory(consoleFactory({ level: "debug", layout: json(), output: process.stdout }));
