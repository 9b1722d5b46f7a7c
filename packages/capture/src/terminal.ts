// Every capture takes its text here, at the moment when the text is written to process.stdout or process.stderr. By
// then the library has applied its own levels, masks and layout. What a library sends elsewhere, such as to a file,
// never passes through here.

import { isWriting, reportFailure } from "@logseam/core/protocol";
import { withoutColour } from "@logseam/encode/internal";
import { captureOnce, isExiting, sharedState, undoAll } from "@logseam/runtime";
import { pipelineState, vitestStream } from "@logseam/runtime/internal";
import { type Stream, type Taken, tapStream, watchStandardStreams } from "./stream-tap.js";

/** Makes a record of a text that was bound for the terminal. */
export type Reader = (text: string) => Taken;

/** Reads the output that is written outside any call of `printing`. */
export interface RawReader {
  /** Returns true if the chunk was taken. `write` is the function that the program called. */
  take(stream: Stream, chunk: unknown, encoding: unknown, write: Stream["write"]): boolean;
  /** Logs any lines that the reader is holding, so that they come before a later record. */
  drain(): void;
}

export type { Stream };

interface TerminalState {
  /** The reader of the call that is printing now, and whether that call began while the process was exiting. */
  reader?: Reader | undefined;
  beganInExit?: boolean;
  /** The last text that was taken from the printing call, and the stream that the text was bound for. */
  lastText?: string | undefined;
  lastStream?: object;
  raw?: RawReader | undefined;
  /** The streams that are tapped, and the callbacks that `onEachStream` has registered. */
  streams?: Set<Stream>;
  watchers?: Set<(stream: Stream) => void>;
  /** Taps a standard stream, while any capture is on. */
  tap?: ((stream: Stream) => void) | undefined;
}

const state = /* @__PURE__ */ sharedState<TerminalState>("terminal", () => ({}));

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

/** Offers the current reader a text on its way to `stream`, and returns what becomes of the text. Never throws. */
export function offer(stream: object, text: string): Taken {
  const reader = currentReader();
  if (!reader || isWriting()) return false;
  // A logger with a stream for each of stdout and stderr may print one line on both.
  if (state.lastText === text && state.lastStream !== stream) return true;
  // The backend may print the record, and that output must not come back to this reader.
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

/** Matches a chunk that starts with an escape sequence by which a spinner moves the cursor or erases a line. */
const CURSOR_CONTROL = /^\r?\x1b\[[\d;?]{0,16}[A-Klh]/;

/**
 * Whether a chunk was drawn by a spinner that has wrapped `write` and redraws itself around each line. The first line
 * with any text always counts as the log call's, so nothing in a logged value can make that line pass for a drawing.
 */
function isSpinnerDrawing(chunk: string): boolean {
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
  if (typeof chunk !== "string" || (stream.write !== write && isSpinnerDrawing(chunk))) return false;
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

/** Gives `raw` the output that is written outside any call of `printing`. Returns a function that stops doing so. */
export function readRawOutput(raw: RawReader): () => void {
  state.raw = raw;
  return () => {
    if (state.raw === raw) state.raw = undefined;
  };
}

/**
 * Whether a stream is `process.stdout` or `process.stderr`. Neither property is read, since that would create the
 * stream.
 */
export function isTerminal(stream: unknown): boolean {
  const { _isStdio, constructor: type } = Object(stream) as { _isStdio?: boolean; constructor?: { name: string } };
  return _isStdio === true || type?.name === "WritableWorkerStdio" || state.streams?.has(stream as Stream) === true;
}

/**
 * Whether a text is only blank lines on a terminal. Vite prints those to scroll earlier output out of the way, just
 * before it clears the screen.
 */
export const scrollsTerminal = (stream: Stream | undefined, text: string): boolean =>
  stream?.isTTY === true && text.trim() === "";
