#!/usr/bin/env node
// The `logseam` command.

import { statSync } from "node:fs";
import { runDoctor } from "../doctor/run.js";
import { fail } from "./failure.js";
import { showLogs } from "./show.js";

const args = process.argv.slice(2);

/** Whether the argument `doctor` means a log file of that name, and not the subcommand. */
const isDoctorALogFile = (): boolean =>
  !args.includes("--") && statSync("doctor", { throwIfNoEntry: false })?.isFile() === true;

(args[0] === "doctor" && !isDoctorALogFile() ? runDoctor(args.slice(1)) : showLogs(args)).catch(fail);
