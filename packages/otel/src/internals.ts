// All access to the private parts of OpenTelemetry's SDK is in this file. The SDK's public interface does not report a
// record that it drops or fails to export. The wrappers here call the original methods, and stay for the life of the
// provider. A provider or processor of an unrecognised shape is left alone.
import type { Emitted } from "./duplicates.js";

interface Exporter {
  export(records: unknown[], done: (result: { code: number; error?: unknown }) => void): void;
}

interface Processor {
  _exporter?: Exporter;
  _finishedLogRecords?: unknown[];
  _maxQueueSize?: number;
  _exportTimeoutMillis?: number;
}

interface Provider {
  _sharedState?: {
    activeProcessor?: {
      processors?: Processor[];
      onEmit(record: Emitted & { instrumentationScope?: { name: string } }, ...rest: unknown[]): void;
    };
  };
}

export interface Observer {
  /** Whether a record, whoever emitted it, is to go on to the processors. */
  admits(scope: string | undefined, record: Emitted): boolean;
  dropped(count: number, cause: string): void;
  /** Called when an export begins. The returned function is called when the export ends, with the failure if any. */
  exporting(count: number, timeout: number | undefined): (failure?: unknown) => void;
}

const SUCCESS = 0;

function observeExporter(exporter: Exporter, timeout: number | undefined, observer: Observer): void {
  const send = exporter.export;
  Reflect.set(exporter, "export", ((records, done) => {
    const ended = observer.exporting(records.length, timeout);
    try {
      send.call(exporter, records, (result) => {
        ended(result.code === SUCCESS ? undefined : (result.error ?? "the exporter failed"));
        done(result);
      });
    } catch (error) {
      ended(error);
      throw error;
    }
  }) satisfies Exporter["export"]);
}

/** Tells the observer what becomes of a provider's records. */
export function observe(provider: object, observer: Observer): void {
  const all = (provider as Provider)._sharedState?.activeProcessor;
  if (!Array.isArray(all?.processors)) return;
  const { processors, onEmit } = all;
  for (const [exporter, timeout] of new Map(processors.map((each) => [each._exporter, each._exportTimeoutMillis]))) {
    if (typeof exporter?.export === "function") observeExporter(exporter, timeout, observer);
  }
  all.onEmit = (record, ...rest) => {
    if (!observer.admits(record.instrumentationScope?.name, record)) return;
    for (const { _finishedLogRecords: queue, _maxQueueSize: size = Number.POSITIVE_INFINITY } of processors) {
      if (queue && queue.length >= size) observer.dropped(1, `its maxQueueSize is ${size}`);
    }
    onEmit.call(all, record, ...rest);
  };
}

/**
 * Returns the real provider behind a proxy. Until an SDK is registered, OpenTelemetry's API hands out a proxy provider,
 * which has no `forceFlush`.
 */
export function delegateOf<Given extends object>(provider: Given): Given {
  const proxy = provider as { _getDelegate?(): Given; getDelegate?(): Given };
  return proxy._getDelegate?.() ?? proxy.getDelegate?.() ?? provider;
}
