// Vitest gives each test file a console with streams of its own. Output has to go through those streams for Vitest to
// name the test that printed it, and to obey --silent.

interface Stream {
  write(text: string): boolean;
}

/** The stream that stands for stdout or stderr in Vitest's console, or undefined if the console is not Vitest's. */
export function vitestStream(name: "stdout" | "stderr"): Stream | undefined {
  if (!("__vitest_worker__" in globalThis)) return undefined;
  const stream = Object.getOwnPropertyDescriptor(console, `_${name}`)?.value;
  return stream && "_writableState" in stream ? stream : undefined;
}
