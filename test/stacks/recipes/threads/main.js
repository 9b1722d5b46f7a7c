import { isMainThread, Worker } from "node:worker_threads";
import { getLogger, setup } from "logseam";

// Each thread has its own backend, so each calls setup().
setup({ fields: { thread: isMainThread ? "main" : "resizer" } });

if (isMainThread) new Worker(new URL(import.meta.url));
getLogger("images").info("started");
