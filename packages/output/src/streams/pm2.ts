// In cluster mode, pm2 replaces the `write` of stdout and stderr with one that feeds its own log files. The stream then
// never shows a backlog, and only a write's callback says that pm2 has written the line.
import { isUnderPm2 } from "@logseam/runtime";
import { wrapAlways } from "@logseam/runtime/internal";

type Write = (chunk: unknown, ...rest: unknown[]) => unknown;

const backlogs = new WeakMap<object, { writes: number }>();

/** Under pm2, starts to count the writes to a standard stream that pm2 has not finished. */
export function watchPm2(stream: object): void {
  if (backlogs.has(stream) || !isUnderPm2()) return;
  const backlog = { writes: 0 };
  backlogs.set(stream, backlog);

  let calls = 0;
  const counting = (write: Write): Write =>
    function (this: unknown, chunk, ...rest) {
      const call = ++calls;
      const done = rest.find((each) => typeof each === "function") as Write | undefined;
      let isCounted = true;
      const uncount = (): void => {
        if (isCounted) backlog.writes--;
        isCounted = false;
      };
      backlog.writes++;
      try {
        return write.call(this, chunk, typeof rest[0] === "string" ? rest[0] : undefined, (error: unknown) => {
          uncount();
          done?.(error);
        });
      } finally {
        // The program's own `write` may drop the callback. If that `write` has called an earlier wrapper of ours, the
        // earlier wrapper counts the line, and this one must not.
        if (calls !== call) uncount();
      }
    };
  wrapAlways(stream as { write: Write }, "write", counting);
}

/** How many writes to this stream pm2 has yet to finish. */
export const pm2Backlog = (stream: object): number => backlogs.get(stream)?.writes ?? 0;
