import assert from "node:assert/strict";
import { test } from "node:test";
import { setLoggerFactory } from "@logseam/core";
import { createRecorder } from "@logseam/testing";
import { placeOrder } from "./orders.js";

test("an empty order is logged", (t) => {
  const { factory, records } = createRecorder();
  t.after(setLoggerFactory(factory));
  placeOrder({ id: 7, count: 0 });
  assert.equal(records[0].message, "empty order");
  assert.deepEqual(records[0].fields, { id: 7 });
});
