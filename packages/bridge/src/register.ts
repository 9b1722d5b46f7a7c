// For `node --import @logseam/bridge/register`, or as a program's first import.
import { captureDebug, captureWarnings } from "./node.js";

captureDebug();
captureWarnings();
