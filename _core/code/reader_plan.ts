// What `parse` tells `compile`, to have the reader of an object or an array written out as code.
import type { ArrayForm } from "../guard/form.ts";
import type { AnyGuard } from "../types/predicate.ts";

/** A function of `parse` that the code calls. */
type Callee = (...args: never) => unknown;

/** How one field or item is read. */
export interface PartPlan {
  guard: AnyGuard;
  /** Whether a value that passes the guard is finished as it is. */
  isPlain: boolean;
  /** These two show that without a reader. */
  mask: number | undefined;
  check: Callee | undefined;
  /** `(x, walk)` gives the finished value. */
  readPresent: Callee;
  readMissing: Callee;
}

/** The markers of `parse`, which may be that of the library's other copy. */
export interface Markers {
  REFUSED: symbol;
  ABSENT: symbol;
}

export interface FieldPlan {
  key: string | symbol;
  guard: AnyGuard;
  slot: PartPlan;
}

export interface ObjectPlan {
  fields: readonly FieldPlan[];
  /** Whether each value stands for itself, so that one which fails its test is a fault. */
  isLiteral: boolean;
  /** Whether a field that is missing may be given a value. */
  isFilled(field: FieldPlan): boolean;
  /** `(x, walk)` reads an object from its start. */
  read: Callee;
  /** `(refusal, x, field, walk)` adds the fault that was just found. */
  addField: Callee;
  /** `(x, copy, refusal, walk)` does all that follows the fields, and gives the result. */
  finish: Callee;
  /** Whether that has work to do even for a good value outside any union. */
  mustFinish: boolean;
}

export interface ArrayPlan {
  lists: readonly ArrayForm[];
  slot: PartPlan;
  /** `(x, walk, copy, refusal)` reads on after the items in `copy`. */
  readOn: Callee;
  /** `(refusal, x, slot, index, walk)` adds the fault that was just found. */
  addItem: Callee;
}
