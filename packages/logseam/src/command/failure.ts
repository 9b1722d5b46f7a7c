import { getSystemErrorMap } from "node:util";
import { textOf } from "@logseam/core/protocol";
import { oneLine } from "@logseam/encode/text";

export const say = (problem: string): unknown => process.stderr.write(`logseam: ${oneLine(problem)}\n`);

/** Prints what went wrong, after its `subject` (such as a file name), and sets the command's exit status. */
export function fail(error: unknown, subject?: string, status = 2): void {
  const { errno = 0, syscall } = error as NodeJS.ErrnoException;
  const reason = (syscall && getSystemErrorMap().get(errno)?.[1]) || textOf(error);
  say(subject === undefined ? reason : `${subject}: ${reason}`);
  process.exitCode = status;
}
