// biome-ignore lint/complexity/noBannedTypes: what Node's own EventEmitter takes and returns
type Listener = Function;
type Event = string | symbol;
interface Registration {
  listener: Listener;
  isOnce: boolean;
}

const LISTENERS = /* @__PURE__ */ Symbol("listeners");

/**
 * The methods of Node's EventEmitter that pino's logger type requires, written without Node's modules. pino has one
 * event, `level-change`.
 */
export class Emitter {
  on(event: Event, listener: Listener): this {
    return updateListeners(this, event, (entries) => [...entries, { listener, isOnce: false }]);
  }
  addListener(event: Event, listener: Listener): this {
    return this.on(event, listener);
  }
  once(event: Event, listener: Listener): this {
    return updateListeners(this, event, (entries) => [...entries, { listener, isOnce: true }]);
  }
  prependListener(event: Event, listener: Listener): this {
    return updateListeners(this, event, (entries) => [{ listener, isOnce: false }, ...entries]);
  }
  prependOnceListener(event: Event, listener: Listener): this {
    return updateListeners(this, event, (entries) => [{ listener, isOnce: true }, ...entries]);
  }
  off(event: Event, listener: Listener): this {
    return updateListeners(this, event, (entries) => entries.filter((entry) => entry.listener !== listener));
  }
  removeListener(event: Event, listener: Listener): this {
    return this.off(event, listener);
  }
  removeAllListeners(event?: Event): this {
    for (const each of event === undefined ? this.eventNames() : [event]) listenerTableOf(this).delete(each);
    return this;
  }
  emit(event: Event, ...args: unknown[]): boolean {
    const listeners = this.listeners(event);
    updateListeners(this, event, (entries) => entries.filter(({ isOnce }) => !isOnce));
    for (const listener of listeners) listener.apply(this, args);
    return listeners.length > 0;
  }
  listeners(event: Event): ((...args: unknown[]) => void)[] {
    return (listenerTableOf(this).get(event) ?? []).map(({ listener }) => listener as never);
  }
  rawListeners(event: Event): ((...args: unknown[]) => void)[] {
    return this.listeners(event);
  }
  listenerCount(event: Event): number {
    return this.listeners(event).length;
  }
  eventNames(): Event[] {
    return [...listenerTableOf(this).keys()].filter((event) => this.listenerCount(event) > 0);
  }
  getMaxListeners(): number {
    return Infinity;
  }
  setMaxListeners(_count: number): this {
    return this;
  }
}

/** An emitter's listeners, by event. The table is made at first use, since a server makes a logger for each request. */
function listenerTableOf(emitter: object): Map<Event, Registration[]> {
  const owner = emitter as { [LISTENERS]?: Map<Event, Registration[]> };
  owner[LISTENERS] ??= new Map();
  return owner[LISTENERS];
}

function updateListeners<Self extends object>(
  emitter: Self,
  event: Event,
  update: (entries: Registration[]) => Registration[],
): Self {
  listenerTableOf(emitter).set(event, update(listenerTableOf(emitter).get(event) ?? []));
  return emitter;
}
