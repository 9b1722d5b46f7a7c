import { getLogger, runWithContext, setup } from "logseam";

setup({ format: "pretty" });
const log = getLogger("shop");

// A queue's worker
const work = (job: number) => runWithContext({ job }, async () => log.info("sent"), { inherit: false });
// A timer
const poll = () => runWithContext({ timer: "stock" }, () => log.info("checked"), { inherit: false });

await runWithContext({ requestId: "r1" }, async () => {
  await work(1);
  setTimeout(poll, 10);
});
// prints: sent  job=1
// prints: checked  timer=stock
