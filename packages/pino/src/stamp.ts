import { isoTime } from "@logseam/encode/text";

/**
 * A record that is at least this many milliseconds old is taken to have been held back, either until start-up or by
 * `debugOnError`.
 */
const HELD_AFTER_MS = 3;
const CLOCK_READING = /\b\d{13}\b|\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/;

/**
 * Wraps the app's pino `timestamp` function, so that a held record shows the time when it was logged. Where that
 * function prints the current time, in epoch milliseconds or ISO 8601, the record's time is put in its place.
 */
export function stamping(timestamp: () => string): (time: number | undefined) => string {
  // pino's default time stamp is printed once for each millisecond, and reused.
  let cachedTime = Number.NaN;
  let cachedStamp = "";
  return (time) => {
    if (time === cachedTime) return cachedStamp;
    const stamp = timestamp();
    if (time === undefined || stamp === "") return stamp;
    if (stamp === `,"time":${time}`) [cachedTime, cachedStamp] = [time, stamp];
    const now = Date.now();
    if (now - time < HELD_AFTER_MS) return stamp;
    return stamp.replace(CLOCK_READING, (reading) => {
      const isIso = reading.includes("T");
      if (Math.abs((isIso ? Date.parse(reading) : Number(reading)) - now) > 1000) return reading;
      return isIso ? isoTime(time) : String(time);
    });
  };
}
