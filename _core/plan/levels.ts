import type { Node } from "./plan.ts";

/** A cycle soon gets this deep, and the frames of generated code may be too large to go much deeper. */
const CAREFUL_FROM = 32;

/** One value in this many is noted. A walk that repeats itself soon notes one twice. */
export const SAMPLE_EVERY = 16;

/** Thrown where a walk that assumes a tree meets a cycle. */
export const CYCLE: unique symbol = /* @__PURE__ */ Symbol("cycle");

/** The levels of recursion in one walk. Generated code updates the public fields directly. */
export class Levels {
  depth = 0;
  /** The value of each open level. What lies past `depth` means nothing. */
  readonly path: unknown[] = [];
  /** From this depth on, careful readers take over. */
  carefulFrom: number = CAREFUL_FROM;
  /** The levels entered so far. */
  steps = 0;
  /** The most levels that have been open. */
  deepest = 0;
  /** How often the depth limit was met. */
  cutoffs = 0;
  /** How often a value was refused since making it would need itself. */
  loops = 0;
  /** What the level that has just ended has made. */
  last: { node: Node; x: unknown; value: unknown } | undefined;
  #samples: Set<unknown> | undefined;

  /** Whether `x` is the value of the innermost level. Several recursive guards for one value are one level. */
  isAt(x: unknown): boolean {
    return this.depth > 0 && this.path[this.depth - 1] === x;
  }

  /** Notes `x`. If it was noted before, the input is no tree. */
  sample(x: unknown): void {
    const samples = this.#samples ??= new Set();
    if (samples.has(x)) this.carefulFrom = 0;
    samples.add(x);
  }

  /** Whether some value is open twice, counting `x` as the next level. */
  hasCycle(x: unknown): boolean {
    return new Set(this.path.slice(0, this.depth)).add(x).size <= this.depth;
  }
}
