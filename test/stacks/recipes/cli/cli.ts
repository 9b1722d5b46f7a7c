import { getLogger, setup } from "logseam";

setup({ capture: "loggers", format: "pretty", levels: process.argv.includes("--verbose") ? "debug" : "warn" });

getLogger("count").debug("counting", { args: process.argv.slice(2) });
console.log(process.argv.length - 2);
