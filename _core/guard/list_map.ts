import { obtain } from "./obtain.ts";

interface Branch<T> {
  value?: T;
  children?: Map<unknown, Branch<T>>;
}

/** A map whose keys are lists, equal where their items are. */
export class ListMap<T> {
  readonly #root: Branch<T> = {};

  /** The value for `keys`, which `make` gives the first time. */
  obtain(keys: readonly unknown[], make: () => T): T {
    let branch = this.#root;
    for (const key of keys) {
      branch = obtain(branch.children ??= new Map(), key, () => ({}));
    }
    return branch.value ??= make();
  }
}
