import { getLogger, setLevel, setLoggerFactory } from "@logseam/core";
import { createRecorder } from "@logseam/testing";
import { expect, test } from "vitest";

test("recorders share nothing, keep fields as they were at the call, and can be cleared", () => {
  const [mine, other] = [createRecorder(), createRecorder()];
  const err = new Error("disk");
  const cart = { items: [1] };
  mine.logger.trace("m", { cart, err });
  cart.items.push(2);
  expect(mine.records).toMatchObject([{ level: "trace", message: "m", fields: { cart: { items: [1] } } }]);
  expect(mine.records[0].fields.err).toBe(err);
  expect(other.records).toEqual([]);
  mine.clear();
  expect(mine.records).toEqual([]);
});

test("as the process's factory it honours rules", async () => {
  const { factory, records } = createRecorder();
  const teardown = setLoggerFactory(factory);
  setLevel("quiet", "error");
  getLogger("quiet").info("hidden");
  getLogger("lib").info("shown");
  await teardown();
  expect(records.map(({ message }) => message)).toEqual(["shown"]);
});
