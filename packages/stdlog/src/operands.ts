// How Go's fmt joins the operands of Print and Println.
import { formatWithOptions } from "node:util";
import { isError, thrown } from "@logseam/core/protocol";

const ONE_LINE = { breakLength: Infinity, compact: true };

export function printf(format: unknown, ...args: unknown[]): string {
  try {
    return formatWithOptions(ONE_LINE, format, ...args);
  } catch (error) {
    return `${typeof format === "string" ? `${format} ` : ""}${thrown(error)}`;
  }
}

function operand(value: unknown): string {
  return isError(value) ? `${value.name}: ${value.message}` : printf(value);
}

/** Joins operands as Go's Print does: a space goes between two operands when neither is a string. */
export function print(args: unknown[]): string {
  const needsSpace = (index: number): boolean =>
    index > 0 && typeof args[index] !== "string" && typeof args[index - 1] !== "string";
  return args.map((value, index) => (needsSpace(index) ? " " : "") + operand(value)).join("");
}

export function println(args: unknown[]): string {
  return `${args.map(operand).join(" ")}\n`;
}
