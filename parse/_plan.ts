import type { Compiler } from "../_core/guard/description.ts";
import type { Joiner, Shape } from "../_core/guard/joint.ts";
import { inMask } from "../_core/guard/mask.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { REFUSED } from "./_refusal.ts";
import { ABSENT, type Reader, type Walk } from "./_walk.ts";

/** How the input is spelled. */
export interface Dialect {
  /** Strings may stand for other values. */
  text?: boolean;
  /** `null` stands for an absent key, as a model in strict mode writes it. */
  nullIsAbsent?: boolean;
}

/** Gives the readers for one guard and its parts, in one dialect. */
export interface Planner extends Dialect {
  /** Whether each value stands for itself. */
  isLiteral: boolean;
  /** Present if the guard is compiled. */
  compiler: Compiler | undefined;
  /** How many readers it has made for a choice of members from several unions. */
  combinations: number;
  readerOf(guard: AnyGuard): Reader;
  /** Only a field can be absent where it cannot be `undefined`. */
  slotOf(guard: AnyGuard, isField?: boolean): Slot;
  shapeReader(shape: Shape, isRecursive: boolean): Reader;
  /** The reader of an object that must pass all of some conjuncts. */
  readerOfAll(
    conjuncts: readonly AnyGuard[],
    joiner: Joiner,
    isCombination?: boolean,
  ): Reader;
  /** The planner for defaults, which are finished values in any dialect. */
  ofDefaults(): Planner;
}

/** A place for a value: a field, an item or the root. The source's rules and the default apply here, before the guard's reader. */
export interface Slot {
  /** The guard without its optional marks. */
  guard: AnyGuard;
  /** These two show, without a reader, that a value is finished as it is. */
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
