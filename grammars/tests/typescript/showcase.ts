import type { Clock } from './clock';

export enum Outcome {
  Hit,
  Miss = 0x10,
}

export interface Options<K> {
  readonly capacity: number;
  lifetime?: number;
  onEvict?(key: K, reason: 'full' | 'stale'): void;
}

type Entry<V> = { value: V; expires: number };
type Listeners<T> = { [Name in keyof T as `on${Capitalize<string & Name>}`]: () => void };

const DURATION = /^(\d+)(ms|s)$/;

/**
 * Keeps the values that were used last.
 * @typeParam K what values are looked up by
 */
export class Cache<K, V extends object> implements Iterable<V> {
  private readonly entries = new Map<K, Entry<V>>();
  #hits = 0;

  constructor(private clock: Clock, protected options: Options<K>) {}

  @traced('cache')
  async fetch(key: K, load: (key: K) => Promise<V>): Promise<[V, Outcome]> {
    const known = this.entries.get(key);
    if (known !== undefined && known.expires > this.clock.now()) {
      this.#hits++;
      return [known.value, Outcome.Hit];
    }
    // A map keeps its order, so the first key is the oldest.
    if (this.entries.size >= this.options.capacity) {
      const oldest = this.entries.keys().next().value as K;
      this.entries.delete(oldest);
      this.options.onEvict?.(oldest, 'full');
    }
    const value = await load(key);
    this.entries.set(key, { value, expires: this.clock.now() + this.options.lifetime! / 1e3 });
    return [value, Outcome.Miss];
  }

  *[Symbol.iterator](): Iterator<V> {
    for (const { value } of this.entries.values()) yield value;
  }
}

export function isDuration(text: unknown): text is string {
  return typeof text === 'string' && DURATION.test(text);
}
