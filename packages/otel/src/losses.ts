import { checkLosses, countLoss } from "@logseam/core/internal";
import { reportProblem, textOf } from "@logseam/core/protocol";
import { atExit, later, undoAll } from "@logseam/runtime";

/** The longest that a loss goes unreported, in milliseconds. */
const REPORT_DELAY = 5000;

/** Counts the records that one provider loses, and reports them together. */
export class Losses {
  private readonly unreported = new Map<string, number>();
  private readonly exports = new Set<Promise<void>>();
  private total = 0;

  private cancelReport: (() => void) | undefined;

  add(count: number, cause: string): void {
    countLoss(this, count);
    this.unreported.set(cause, (this.unreported.get(cause) ?? 0) + count);
    this.cancelReport ??= undoAll([later(() => this.report(), REPORT_DELAY), atExit(() => this.report())]);
  }

  /**
   * Tracks an export that has begun, and returns the function to call when it ends. After `timeout` ms, when the SDK
   * gives up on the export, it counts as failed.
   */
  exporting(count: number, timeout: number | undefined): (failure?: unknown) => void {
    let resolve = (): void => {};
    const ended = new Promise<void>((done) => {
      resolve = done;
    });
    this.exports.add(ended);
    const end = (failure?: unknown): void => {
      if (!this.exports.has(ended)) return;
      cancel?.();
      // When a host name has two addresses and both refuse the connection, the error has a code but no message.
      if (failure) this.add(count, textOf(failure) || textOf((failure as { code?: unknown }).code));
      this.exports.delete(ended);
      resolve();
    };
    const cancel = timeout ? later(() => end(`an export took over ${timeout} ms`), timeout) : undefined;
    return end;
  }

  /**
   * Waits for the exports in progress, which the SDK's simple processor does not do. Rejects if a record was lost since
   * the last flush.
   */
  async flush(): Promise<void> {
    await Promise.all(this.exports);
    this.report();
    checkLosses(this);
  }

  private report(): void {
    this.cancelReport?.();
    this.cancelReport = undefined;
    const losses = [...this.unreported];
    this.unreported.clear();
    for (const [cause, count] of losses) {
      this.total += count;
      // Adding the total makes each report's text unique, so that a second loss of the same size is not hidden as a
      // repeat.
      const inAll = this.total > count ? `, ${this.total} in all` : "";
      reportProblem(`OpenTelemetry dropped ${count} records (${cause})${inAll}`);
    }
  }
}
