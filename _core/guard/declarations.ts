import { obtain } from "./obtain.ts";

/** What one member of an intersection says of an object's keys, in guards or in schemas. */
export interface Declarer<K, T> {
  named: readonly (readonly [K, T])[];
  /** What it asks of a key that it does not name, as a record does. */
  other?(key: K): T | undefined;
}

/**
 * The fields of an intersection: each key that some member names, with all
 * that any member asks of it. Every reader of intersections goes by this.
 */
export function declarationsOf<K, T>(
  members: readonly Declarer<K, T>[],
): Map<K, T[]> {
  const declared = new Map<K, Set<T>>();
  for (const { named } of members) {
    for (const [key, demand] of named) {
      obtain(declared, key, () => new Set()).add(demand);
    }
  }
  for (const { named, other } of members) {
    if (!other) continue;
    const own = new Map(named);
    for (const [key, demands] of declared) {
      const demand = own.has(key) ? undefined : other(key);
      if (demand) demands.add(demand);
    }
  }
  return new Map(Array.from(declared, ([key, demands]) => [key, [...demands]]));
}
