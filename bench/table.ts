// Figures as Markdown.

export const times = (ratio: number | undefined, digits = 2): string =>
  ratio === undefined ? "" : `${ratio.toFixed(digits)}×`;
export const whole = (number: number): string => Math.round(number).toLocaleString("en");
export const megabytes = (bytes: number): string => `${bytes < 0 ? "" : "+"}${(bytes / 1e6).toFixed(1)} MB`;
export const verdict = (isMet: boolean): string => (isMet ? "met" : "**missed**");

/** A target's cell. A ratio meets it if it does as it is printed. */
export function target(ratio: number, goal: number | undefined, side: "at most" | "at least" = "at most"): string {
  const shown = Number(ratio.toFixed(2));
  return goal === undefined ? "" : `${times(goal)}, ${verdict(side === "at most" ? shown <= goal : shown >= goal)}`;
}

export function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
