import { isMainThread } from "node:worker_threads";
import { tapOpenStreams } from "@logseam/capture/internal/node";
import { captureLoggers } from "@logseam/capture/node";
import { capturePools, captureRequests, fileOutput, flushOnExit, stdioOutput } from "@logseam/node";
import { cleanSetting, host, ifAllowed } from "@logseam/runtime";
import { type Observer, pipelineState } from "@logseam/runtime/internal";
import { requireAt } from "@logseam/runtime/internal/node";
import { adapt } from "./adapters.js";
import { type Backend, builtIn, withPipeline } from "./backend.js";
import { adviceOnIdleSettings } from "./idle-settings.js";
import { install, type SetupParts, warn } from "./install.js";
import { followLevelFile } from "./level-file.js";
import { requestOptionsOf, type SetupOptions } from "./options.js";

/**
 * Loads the doctor's observer from the module that `logseam doctor` names in LOGSEAM_DOCTOR. The observer is a separate
 * module so that ordinary runs do not load it.
 */
function findObserver(): Observer | undefined {
  const path = ifAllowed(() => host().env?.LOGSEAM_DOCTOR);
  return path ? ifAllowed(() => requireAt(path)(path) as Observer) : undefined;
}

function assemble(options: SetupOptions, backend?: Backend): SetupParts {
  pipelineState.observer ??= findObserver();
  if (pipelineState.observer)
    for (const advice of adviceOnIdleSettings(options)) pipelineState.observer.leftAlone(advice);
  const { levelFile, format, output = "stderr", capture = "console", requests = "context" } = options;
  const stdio = (["stdout", "stderr"] as const).find((name) => name === cleanSetting(output).toLowerCase());
  const file = backend === undefined && !stdio ? fileOutput(output) : undefined;
  const { factory, connect } = withPipeline(
    backend ?? builtIn(format, file ?? stdioOutput(stdio ?? "stderr"), stdio ?? output),
    options,
  );
  return {
    factory,
    start: () => [
      // No signal listeners for the built-in backend, which buffers nothing: a listener would keep Ctrl-C from stopping
      // a busy program.
      flushOnExit({ signals: backend !== undefined }),
      ...(capture === "none" ? [] : [captureLoggers(capture)]),
      ...(pipelineState.observer ? [tapOpenStreams()] : []),
      capturePools(),
      ...(requests === "off" ? [] : [captureRequests(requestOptionsOf(requests))]),
    ],
    // Worker threads follow the level file too, but do not warn, since they would repeat the main thread's warnings.
    startExclusive: () => [
      ...connect(),
      ...(levelFile ? [followLevelFile(levelFile, isMainThread ? warn : () => {})] : []),
    ],
    close: file?.close,
  };
}

/**
 * Sends every record of the program and its dependencies to one backend. It sets the factory and the level rules, and
 * starts the captures and `flushOnExit`. A later call replaces it. The function returned undoes it all, and flushes.
 */
export function setup(options: SetupOptions = {}): () => Promise<void> {
  return install(options, (all) => assemble(all, adapt(all)), isMainThread);
}

/** `setup()` with no options, which needs none of the adapters. */
export function setupFromVariables(): void {
  install({}, assemble, isMainThread);
}
