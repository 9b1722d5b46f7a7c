import { consoleFactory, fileOutput, getLogger, json, minLevel, setup, tee } from "logseam";

const file = consoleFactory({ layout: json(), output: fileOutput("logs/errors.log") });
setup({ backend: tee(consoleFactory(), minLevel(file, "error")) });

getLogger("shop").info("signed in");
// prints: signed in
