import { obtain } from "./obtain.ts";

/** A map whose keys are lists, equal where their items are. */
export class ListMap<T> {
  #value: T | undefined;
  #children: Map<unknown, ListMap<T>> | undefined;

  /** The value for `keys`, which `make` gives the first time. */
  obtain(keys: readonly unknown[], make: () => T): T {
    const node = keys.reduce<ListMap<T>>((node, key) => node.#child(key), this);
    return node.#value ??= make();
  }

  #child(key: unknown): ListMap<T> {
    return obtain(this.#children ??= new Map(), key, () => new ListMap());
  }
}
