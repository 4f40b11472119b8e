import type { Compiler } from "../_core/guard/description.ts";
import type { Joiner, Shape } from "../_core/guard/joint.ts";
import { inMask } from "../_core/guard/mask.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { REFUSED } from "./_refusal.ts";
import { ABSENT, type Reader, type Walk } from "./_walk.ts";

/**
 * Where text comes from: anywhere, a form or a query, environment variables, or
 * headers.
 *
 * ```ts
 * import type { Source } from "@proven/is/parse";
 *
 * const from: Source = "form";
 * ```
 */
export type Source = "text" | "form" | "env" | "headers";

/** How the input is spelled. */
export interface Dialect {
  /** Present if strings may stand for other values. */
  from?: Source | undefined;
  /** `null` stands for an absent key, as a model in strict mode writes it. */
  nullIsAbsent?: boolean | undefined;
  /** Nothing is converted, though defaults are filled in. */
  isFinished?: boolean | undefined;
}

/** The dialect of a default. */
export const FINISHED: Dialect = { isFinished: true };

/** What the planners for one guard have in common. */
export interface Family {
  /** Present if the guard is compiled, or once a part that is has been met. */
  compiler: Compiler | undefined;
  /** How many readers they have made for a choice of members from several unions. */
  combinations: number;
  plannerOf(dialect: Dialect): Planner;
}

/** Gives the readers for one guard and its parts, in one dialect. */
export interface Planner extends Dialect {
  family: Family;
  /** Whether each value stands for itself, but for the guard's conversions. */
  isLiteral: boolean;
  readerOf(guard: AnyGuard): Reader;
  /** Only a field can be absent where it cannot be `undefined`. */
  slotOf(guard: AnyGuard, isField?: boolean): Slot;
  shapeReader(shape: Shape, isRecursive: boolean): Reader;
  /** The reader of a value that must pass all of some conjuncts. */
  readerOfAll(
    conjuncts: readonly AnyGuard[],
    joiner: Joiner,
    isCombination?: boolean,
  ): Reader;
}

/** A place for a value: a field, an item or the root. The source's rules and the default apply here, before the guard's reader. */
export interface Slot {
  /** The guard without its optional marks. */
  guard: AnyGuard;
  /** Whether a value that passes the guard is finished as it is. */
  isPlain: boolean;
  /** These two show that without a reader. */
  mask: number | undefined;
  check: ((x: unknown) => boolean) | undefined;
  /** The reader of `guard`, and the same after the source's rules. */
  read: Reader;
  readPresent: Reader;
  /** For `undefined` and `ABSENT`. It gives `ABSENT` if the key is to be left out. */
  readMissing: Reader;
  /** The reader for a value that the source may spell in a way of its own. */
  spelled: ((x: unknown) => Reader | undefined) | undefined;
}

/**
 * The reader for `x` in `slot`, unless `x` needs none. A container calls that
 * itself, since 1,000 levels leave no room on the stack for a call between.
 */
export function readerFor(slot: Slot, x: unknown): Reader | undefined {
  if (x === undefined || x === ABSENT) return slot.readMissing;
  if (x === REFUSED || inMask(x, slot.mask) || slot.check?.(x)) {
    return undefined;
  }
  return slot.spelled?.(x) ?? slot.read;
}

export function readIn(slot: Slot, x: unknown, walk: Walk): unknown {
  const read = readerFor(slot, x);
  return read ? read(x, walk) : x;
}
