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

  /** Notes an export that has begun. The function returned ends it, and so does the SDK's giving up after `timeout` ms. */
  exporting(count: number, timeout: number | undefined): (failure?: unknown) => void {
    let resolve = (): void => {};
    const ended = new Promise<void>((done) => {
      resolve = done;
    });
    this.exports.add(ended);
    const end = (failure?: unknown): void => {
      if (!this.exports.has(ended)) return;
      cancel?.();
      // A refused connection to a name with two addresses has a code, and no message.
      if (failure) this.add(count, textOf(failure) || textOf((failure as { code?: unknown }).code));
      this.exports.delete(ended);
      resolve();
    };
    const cancel = timeout ? later(() => end(`an export took over ${timeout} ms`), timeout) : undefined;
    return end;
  }

  /** Waits for the exports under way, which the SDK's simple processor does not. Rejects if a record was lost since the last flush. */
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
      // The total keeps two reports of the same count from being taken for repeats of one.
      const inAll = this.total > count ? `, ${this.total} in all` : "";
      reportProblem(`OpenTelemetry dropped ${count} records (${cause})${inAll}`);
    }
  }
}
