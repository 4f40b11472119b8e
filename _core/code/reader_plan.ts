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
  /** `(walk)` refuses a part whose getter has thrown. */
  refuseUnread: Callee;
}

export interface ObjectPlan {
  fields: readonly { key: string | symbol; guard: AnyGuard; slot: PartPlan }[];
  /** `(x)` gives the refusal of a value that cannot be read as such an object. */
  refusalOf: Callee;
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
  /** `(x, walk, copy, isRefused)` reads on after the items in `copy`, of which the last may have just been refused. */
  readOn: Callee;
}
