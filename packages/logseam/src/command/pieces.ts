// Docker and containerd save a line of more than 16 KiB in pieces. This file joins the pieces again.

import { parseJson } from "@logseam/encode/internal";
import { type LineHandlers, MAX_LINE } from "./input.js";

interface Piece {
  /** stdout and stderr share a file, so the pieces of their lines may be mixed. */
  stream: string;
  text: string;
  isLast: boolean;
  /** Returns the line that the host would have saved, if it had saved `text` in one piece. */
  whole(text: string): string;
}

/** The start of a containerd line: the time, the stream, and `F` for a final piece or `P` for a partial one. */
const CONTAINERD = /^(\S{20,40} (stdout|stderr)) ([PF]) /;

function pieceOf(line: string, isJoining: boolean): Piece | undefined {
  if (!line.startsWith('{"log":"')) {
    const [head, before, stream = "", tag] = line.startsWith("{") ? [] : (CONTAINERD.exec(line) ?? []);
    return head
      ? { stream, text: line.slice(head.length), isLast: tag === "F", whole: (text) => `${before} F ${text}` }
      : undefined;
  }
  // In Docker's json-file, only the last piece has a line end.
  if (!isJoining && /[^\\]\\n","stream":"\w+","time":"[^"]+"\}$/.test(line.slice(-100))) return undefined;
  const data = parseJson(line);
  const { log, stream } = data ?? {};
  if (typeof log !== "string" || typeof stream !== "string") return undefined;
  return { stream, text: log, isLast: log.endsWith("\n"), whole: (text) => JSON.stringify({ ...data, log: text }) };
}

/** The most streams whose lines are joined at one time. */
const MAX_STREAMS = 2;

export class PieceJoiner {
  private readonly handlers: LineHandlers;
  private readonly open = new Map<string, { text: string; isLong: boolean; latest: Piece }>();

  constructor(handlers: LineHandlers) {
    this.handlers = handlers;
  }

  push(line: string): void {
    const piece = pieceOf(line, this.open.size > 0);
    const earlier = piece && this.open.get(piece.stream);
    if (!piece || (!earlier && (piece.isLast || this.open.size === MAX_STREAMS))) return void this.handlers.line(line);

    const text = (earlier?.text ?? "") + piece.text;
    const isLong = earlier?.isLong || text.length > MAX_LINE;
    if (piece.isLast) this.open.delete(piece.stream);
    else this.open.set(piece.stream, { text: isLong ? "" : text, isLong, latest: piece });
    if (isLong) this.handlers.longLine(piece.isLast ? text.replace(/\n$/, "") : text, piece.isLast);
    else if (piece.isLast) this.handlers.line(piece.whole(text));
  }

  /** At the end of the input, passes on the lines whose last piece never came. */
  end(): void {
    for (const { text, isLong, latest } of this.open.values()) {
      if (isLong) this.handlers.longLine("", true);
      else this.handlers.line(latest.whole(text));
    }
  }
}
