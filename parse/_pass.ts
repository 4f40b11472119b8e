import type { KeyLister } from "../_core/guard/description.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { partOf } from "../_core/guard/part.ts";
import type { Run } from "../_core/recursion/run.ts";
import { newKeyLister } from "../_core/reflect/keys.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { mayBeAbsent } from "../as/_optionality.ts";

/** Makes the finished value from `x`. What it cannot make sense of it hands on, for the guard to refuse. */
export type Reader = (x: unknown, pass: Pass) => unknown;

/** What a reader gives for a value that counts as not given. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol("absent");

/** What one reader has made of one object. */
interface Made {
  value: unknown;
  /** The count of failures when it began; once it is done, how many it had. */
  failures: number;
  isDone: boolean;
}

/** The state of one call of `parse`. */
export class Pass {
  /** The parts that have failed, whatever the guard may say of what was made of them. */
  failures = 0;
  /** How often a value that is not finished yet was met again. */
  cycles = 0;
  /** How often text was converted, and a default filled in. */
  conversions = 0;
  defaults = 0;
  /** The most unknown keys of one object that are worth keeping for its issues. */
  readonly maxIssues: number;

  #made: Map<Reader, Map<unknown, Made>> | undefined;
  #run: Run | undefined;
  #listKeys: KeyLister | undefined;

  constructor(maxIssues: number) {
    this.maxIssues = maxIssues;
  }

  get listKeys(): KeyLister {
    return this.#listKeys ??= newKeyLister();
  }

  /** The verdict of a guard, which for a recursive one is remembered for every part. */
  passes(guard: AnyGuard, x: unknown): boolean {
    const { check, recursion } = partOf(guard);
    if (!recursion) return check(x, this);
    return (this.#run ??= recursion.newRun("thorough")).decide(
      check,
      x,
      this.listKeys,
    );
  }

  /** Gives up on `x`. */
  fail(x: unknown): unknown {
    this.failures++;
    return x;
  }

  /** What `reader` has made of `x` before, so that cycles end and shared values stay shared. */
  recall(reader: Reader, x: unknown): Made | undefined {
    const made = this.#made?.get(reader)?.get(x);
    if (made?.isDone) this.failures += made.failures;
    else if (made) this.cycles++;
    return made;
  }

  /** Notes that `reader` is making `value` of `x`. */
  begin(
    reader: Reader,
    x: unknown,
    value: unknown,
    failures: number = this.failures,
  ): Made {
    const made = { value, failures, isDone: false };
    obtain(this.#made ??= new Map(), reader, () => new Map()).set(x, made);
    return made;
  }

  /** Ends what `begin` noted, if anything, with `value`. */
  end(made: Made | false, value: unknown): unknown {
    if (made) {
      made.value = value;
      made.failures = Math.min(1, this.failures - made.failures);
      made.isDone = true;
    }
    return value;
  }
}

/** Whether a key with these guards may be left out. */
export function takesAbsence(guards: readonly AnyGuard[], pass: Pass): boolean {
  return guards.every((guard) =>
    mayBeAbsent(guard) || pass.passes(guard, undefined)
  );
}

/** What `read` makes of a value that has no key to leave out. */
export function readItem(
  read: Reader | undefined,
  x: unknown,
  pass: Pass,
): unknown {
  const value = read ? read(x, pass) : x;
  return value === ABSENT ? undefined : value;
}
