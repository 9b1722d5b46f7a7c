// Every capture takes its text here: at the moment when it is written to process.stdout or process.stderr. A library
// has then applied its own levels, masks and layout, and whatever it sends elsewhere has never come by.

import { isWriting, reportFailure } from "@logseam/core/protocol";
import { withoutColour } from "@logseam/encode/internal";
import { captureOnce, isExiting, sharedState, undoAll } from "@logseam/runtime";
import { pipelineState, vitestStream } from "@logseam/runtime/internal";
import { type Stream, type Taken, tapStream, watchStandardStreams } from "./stream-tap.js";

/** Makes a record of a text that was bound for the terminal. */
export type Reader = (text: string) => Taken;

/** Reads what is written while nothing is `printing`. */
export interface RawReader {
  /** Says whether it has taken the chunk. `write` is the function that the program called. */
  take(stream: Stream, chunk: unknown, encoding: unknown, write: Stream["write"]): boolean;
  /** Logs what it holds, so that this comes before a later record. */
  drain(): void;
}

export type { Stream };

interface State {
  /** The reader of the call that is printing now, and whether that call began while the process was exiting. */
  reader?: Reader | undefined;
  beganInExit?: boolean;
  /** The text that this call printed last, and where. */
  lastText?: string | undefined;
  lastStream?: object;
  raw?: RawReader | undefined;
  /** The streams that are tapped, and those who want to hear of each. */
  streams?: Set<Stream>;
  watchers?: Set<(stream: Stream) => void>;
  /** Taps a standard stream, while any capture is on. */
  tap?: ((stream: Stream) => void) | undefined;
}

const state = /* @__PURE__ */ sharedState<State>("terminal", () => ({}));

/** Runs `print`, and hands `reader` each text that it writes to the terminal. */
export function printing<Result>(reader: Reader, print: () => Result): Result {
  const { reader: outer, beganInExit = false } = state;
  state.reader = reader;
  state.beganInExit = isExiting();
  state.lastText = undefined;
  try {
    return print();
  } finally {
    state.reader = outer;
    state.beganInExit = beganInExit;
  }
}

/** The reader for text that no capture may take, such as the lines of the application's own backend. */
export const leaveAlone: Reader = () => false;

/** The reader of the call that is printing. A call that ends the process does not own what the exit listeners print. */
export function currentReader(): Reader | undefined {
  return state.reader && state.beganInExit === isExiting() ? state.reader : undefined;
}

/** Offers the current reader a text on its way to `stream`. Says whether it was taken. Never throws. */
export function offer(stream: object, text: string): Taken {
  const reader = currentReader();
  if (!reader || isWriting()) return false;
  // A logger with a stream for each of stdout and stderr may print one line on both.
  if (state.lastText === text && state.lastStream !== stream) return true;
  // The record may go to a logger that prints, which must not come back to this reader.
  state.reader = leaveAlone;
  try {
    state.raw?.drain();
    pipelineState.printedText = text;
    const taken = reader(text);
    if (taken !== true) return taken;
  } catch (error) {
    reportFailure(error);
    return false;
  } finally {
    pipelineState.printedText = undefined;
    state.reader = reader;
  }
  state.lastText = text;
  state.lastStream = stream;
  return true;
}

/** Starts with a sequence by which a spinner moves the cursor or erases a line. */
const CURSOR_CONTROL = /^\r?\x1b\[[\d;?]{0,16}[A-Klh]/;

/**
 * Whether a chunk is a spinner's, which has wrapped `write` and draws itself around each line. The first line with any
 * text is always the call's own, so nothing in a logged value can make it pass for a drawing.
 */
function isDrawing(chunk: string): boolean {
  if (!chunk.endsWith("\n")) return true;
  const isBlank = chunk.length < 200 && withoutColour(chunk).trim() === "";
  return CURSOR_CONTROL.test(chunk) && (state.lastText !== undefined || isBlank);
}

function take(stream: Stream, chunk: unknown, encoding: unknown, write?: Stream["write"]): Taken {
  const taken = offerChunk(stream, chunk, encoding, write);
  const { observer } = pipelineState;
  if (observer && !taken && !isWriting() && currentReader() !== leaveAlone) observer.escaped(stream, chunk, write);
  return taken;
}

function offerChunk(stream: Stream, chunk: unknown, encoding: unknown, write?: Stream["write"]): Taken {
  if (!currentReader()) return !!state.raw && !!write && !isWriting() && state.raw.take(stream, chunk, encoding, write);
  if (typeof chunk !== "string" || (stream.write !== write && isDrawing(chunk))) return false;
  return offer(stream, chunk);
}

/** Taps stdout and stderr, each when it is first used. Returns how to stop. */
export function tapTerminal(): () => void {
  return captureOnce("terminal", true, () => {
    const tapped = new Set<Stream>();
    state.streams = tapped;
    const undos: (() => void)[] = [];
    state.tap = (stream) => {
      if (tapped.has(stream) || Object(stream) !== stream) return;
      tapped.add(stream);
      undos.push(tapStream(stream, take));
      for (const watcher of state.watchers ?? []) watcher(stream);
    };
    undos.push(
      watchStandardStreams((stream) => state.tap?.(stream)),
      () => (state.tap = undefined),
    );
    for (const stream of [vitestStream("stdout"), vitestStream("stderr")]) if (stream) state.tap(stream);
    return undoAll(undos);
  });
}

/** Taps a standard stream that the program may have got before `tapTerminal`. */
export const tapKnownStream = (stream: Stream): void => state.tap?.(stream);

/** Calls `found` with stdout and stderr, each once it is tapped. Returns how to stop. */
export function onEachStream(found: (stream: Stream) => void): () => void {
  state.watchers ??= new Set();
  state.watchers.add(found);
  for (const stream of state.streams ?? []) found(stream);
  return () => state.watchers?.delete(found);
}

/** Gives `raw` what is written while nothing is printing. Returns how to stop. */
export function readRawOutput(raw: RawReader): () => void {
  state.raw = raw;
  return () => {
    if (state.raw === raw) state.raw = undefined;
  };
}

/** Whether this is `process.stdout` or `process.stderr`, which it tells without asking for either. */
export function isTerminal(stream: unknown): boolean {
  const { _isStdio, constructor: type } = Object(stream) as { _isStdio?: boolean; constructor?: { name: string } };
  return _isStdio === true || type?.name === "WritableWorkerStdio" || state.streams?.has(stream as Stream) === true;
}

/** Whether a text only moves a terminal's lines up. Vite saves the screen in that way, just before it clears it. */
export const scrollsTerminal = (stream: Stream | undefined, text: string): boolean =>
  stream?.isTTY === true && text.trim() === "";
