import { countLoss, takeLosses } from "@logseam/core/internal";
import { reportProblem } from "@logseam/core/protocol";
import { atExit, isExiting, later, markReported } from "@logseam/runtime";

/** How long an outage lasts before it is reported, and the longest that a drop goes uncounted, in milliseconds. */
const FIRST_REPORT = 1500;
const LATER_REPORTS = 5000;

/** One output's account of its troubles. It says when one has begun, what was dropped since it last spoke, and when it is over. */
export class Outage {
  private readonly output: string;
  private readonly isStderr: boolean;
  private cause: string | undefined;
  private isAnnounced = false;
  private isGathering = false;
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
    this.schedule(FIRST_REPORT);
  }

  drop(count: number, cause: string): void {
    this.begin(cause);
    this.untold += count;
    this.total += count;
    countLoss(this, count);
    // A report is also due by the clock, since no timer fires in a program that logs without a pause.
    if (!this.isGathering && (isExiting() || Date.now() >= this.due)) this.tell();
  }

  /** Counts the drops of many records as one. At exit each would be told at once, as no later moment is sure to come. */
  together(run: () => void): void {
    const { isGathering } = this;
    this.isGathering = true;
    run();
    this.isGathering = isGathering;
    if (this.untold > 0) this.drop(0, "");
  }

  /** The output delivers again, or is given up. With `ifHarmless`, an outage that nobody has noticed is forgotten. */
  end(ifHarmless: "forget" | "report" = "report"): void {
    const { cause, untold, isAnnounced } = this;
    if (cause === undefined) return;
    this.cancel();
    this.cause = undefined;
    this.isAnnounced = false;
    if (untold > 0 || (!isExiting() && (ifHarmless === "report" || isAnnounced)))
      this.report(`had an outage (${cause}${isAnnounced ? this.serial : ""}) and`);
  }

  /** For a flush: throws if records were dropped since the last one, and says how many unless that has been said. */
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
    this.schedule(LATER_REPORTS);
    if (this.untold > 0) this.report(`cannot deliver (${this.cause}${this.serial}) and`);
    else if (isNews) reportProblem(`${this.output} cannot deliver (${this.cause}${this.serial})`);
  }

  /** Sets a later outage apart from the first, as a message that repeats is not printed. */
  private get serial(): string {
    return this.announced > 1 ? `; outage ${this.announced}` : "";
  }

  private report(start: string): void {
    const { untold, total } = this;
    this.untold = 0;
    // The total keeps two reports of the same count from being taken for repeats of one.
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
