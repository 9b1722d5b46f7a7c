// For `node --import logseam/register`, or `--require`, or as a program's first import.
import { workerData } from "node:worker_threads";
import { setup } from "./setup.js";

// Workers inherit the flag. One that runs a pino transport prints finished lines, which are no new records.
if (!(workerData?.dataBuf && workerData.stateBuf)) setup();
