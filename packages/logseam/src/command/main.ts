#!/usr/bin/env node
// The `logseam` command.

import { statSync } from "node:fs";
import { runDoctor } from "../doctor/run.js";
import { fail } from "./failure.js";
import { showLogs } from "./show.js";

const args = process.argv.slice(2);

/** A log may be called `doctor` too. */
const namesLog = (): boolean =>
  !args.includes("--") && statSync("doctor", { throwIfNoEntry: false })?.isFile() === true;

(args[0] === "doctor" && !namesLog() ? runDoctor(args.slice(1)) : showLogs(args)).catch(fail);
