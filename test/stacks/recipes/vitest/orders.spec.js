import { createRecorder } from "@logseam/testing";
import { setup } from "logseam";
import { expect, onTestFinished, test } from "vitest";

test("the mailer reports a bounce", async () => {
  const { factory, records } = createRecorder();
  onTestFinished(setup({ backend: factory }));
  const { send } = await import("mailer");

  send("nobody@example.com");

  expect(records).toMatchObject([{ logger: "mailer", level: "warn", message: "bounced" }]);
});
