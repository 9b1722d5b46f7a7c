import assert from "node:assert/strict";
import { createRecorder } from "@logseam/testing";

const { logger, records } = createRecorder();
logger.warn("running low", { left: 2 });
assert.deepEqual(records[0]?.fields, { left: 2 });
