let cachedSecond = Number.NaN;
let cachedPrefix = "";

/** A time in ISO 8601. toISOString costs as much as a whole record, so it runs once per second. */
export function isoTime(time: number): string {
  const whole = Math.floor(time / 1000);
  if (whole !== cachedSecond) {
    cachedPrefix = new Date(time).toISOString().slice(0, -4);
    cachedSecond = whole;
  }
  const ms = Math.floor(time - whole * 1000);
  return `${cachedPrefix}${ms < 10 ? "00" : ms < 100 ? "0" : ""}${ms}Z`;
}
