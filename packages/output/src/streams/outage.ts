import { countLoss, takeLosses } from "@logseam/core/internal";
import { reportProblem } from "@logseam/core/protocol";
import { atExit, isExiting, later, markReported } from "@logseam/runtime";

/** In milliseconds: how long an outage lasts before its first report, and the time between its later reports. */
const FIRST_REPORT_DELAY = 1500;
const REPORT_INTERVAL = 5000;

/**
 * Tracks the periods in which one output cannot deliver. It reports when such an outage has begun, how many records
 * were dropped since the previous report, and when the outage is over.
 */
export class Outage {
  private readonly output: string;
  private readonly isStderr: boolean;
  private cause: string | undefined;
  private isAnnounced = false;
  private isGathering = false;
  /** How many dropped records have not been reported yet. */
  private untold = 0;
  private total = 0;

  private due = 0;
  private cancels: (() => void)[] = [];
  /** How many outages have been announced. */
  private announced = 0;

  constructor(output: string, isStderr: boolean = output === "stderr") {
    this.isStderr = isStderr;
    this.output = output;
  }

  /** Notes that the output cannot deliver. An outage that is brief and drops nothing need not be reported. */
  begin(cause: string): void {
    if (this.cause !== undefined) return;
    this.cause = cause;
    this.schedule(FIRST_REPORT_DELAY);
  }

  drop(count: number, cause: string): void {
    this.begin(cause);
    this.untold += count;
    this.total += count;
    countLoss(this, count);
    // Check the clock as well, since the report's timer never fires in a program that logs without a pause.
    if (!this.isGathering && (isExiting() || Date.now() >= this.due)) this.tell();
  }

  /**
   * Calls `run`, and gathers all that it drops into one report. At exit each drop would otherwise be reported at once,
   * as there may be no later chance.
   */
  together(run: () => void): void {
    const { isGathering } = this;
    this.isGathering = true;
    run();
    this.isGathering = isGathering;
    if (this.untold > 0) this.drop(0, "");
  }

  /**
   * Ends the outage, because the output delivers again or has been given up. With `"forget"`, nothing is reported if
   * the outage was never announced and has no unreported drops.
   */
  end(ifHarmless: "forget" | "report" = "report"): void {
    const { cause, untold, isAnnounced } = this;
    if (cause === undefined) return;
    this.cancel();
    this.cause = undefined;
    this.isAnnounced = false;
    if (untold > 0 || (!isExiting() && (ifHarmless === "report" || isAnnounced)))
      this.report(`had an outage (${cause}${isAnnounced ? this.serial : ""}) and`);
  }

  /**
   * Throws, to fail a flush, if records were dropped since the last flush. Any drops not yet reported are reported
   * first.
   */
  checkFlush(): void {
    if (this.untold > 0) this.tell();
    const dropped = takeLosses(this);
    if (dropped > 0) throw markReported(new Error(`${this.output} dropped ${dropped} records`));
  }

  private tell(): void {
    // Reports go to stderr, so an outage of stderr can only be reported once it has ended.
    if (this.cause === undefined || (this.isStderr && !isExiting())) return;
    const isNews = this.untold > 0 || !this.isAnnounced;
    if (!this.isAnnounced) this.announced++;
    this.isAnnounced = true;
    this.schedule(REPORT_INTERVAL);
    if (this.untold > 0) this.report(`cannot deliver (${this.cause}${this.serial}) and`);
    else if (isNews) reportProblem(`${this.output} cannot deliver (${this.cause}${this.serial})`);
  }

  /** A suffix that numbers each outage after the first, because the core does not print the same message twice. */
  private get serial(): string {
    return this.announced > 1 ? `; outage ${this.announced}` : "";
  }

  private report(start: string): void {
    const { untold, total } = this;
    this.untold = 0;
    // Adding the total keeps two reports with the same count from being identical, which would hide the second.
    reportProblem(`${this.output} ${start} dropped ${untold} records${total > untold ? `, ${total} in all` : ""}`);
  }

  private schedule(delay: number): void {
    this.cancel();
    this.due = Date.now() + delay;
    this.cancels = [later(() => this.tell(), delay), atExit(() => this.untold > 0 && this.end())];
  }

  private cancel(): void {
    for (const cancel of this.cancels.splice(0)) cancel();
  }
}
