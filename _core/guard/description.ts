import type { Wording } from "../explain/fault.ts";
import type { Breach, Explainer } from "../explain/step.ts";
import type { NewParserGenerator } from "../plan/generator.ts";
import type { Recursion } from "../recursion/recursion.ts";
import type { Misreads } from "../reflect/unreadable.ts";
import type { AnyGuard } from "../types/predicate.ts";
import type { About } from "./about.ts";
import type { Conversion } from "./conversion.ts";
import type { Form } from "./form.ts";

/** Lists the own enumerable string keys of an object. */
export type KeyLister = (x: object) => string[];

/** What a guard passes on to the guards inside it. For a recursive guard it is the `Run`. */
export interface Context {
  /** Set where many guards may try one value: they then list its keys through this, or not at all. */
  listKeys?: KeyLister | undefined;
}

/**
 * A guard's verdict, as an enclosing guard asks for it. Most checks are their
 * own guards, so `context` may also be the index that `filter` passes.
 */
export type Check = (x: unknown, context?: Context) => boolean;

/** What the marks of `as` have added to a guard. None changes its verdicts. */
export interface Marks {
  message?: string | Wording | undefined;
  about?: About | undefined;
  /** What `about` was when it got its `id`: that much belongs to the definition. */
  named?: About | undefined;
  /** `null` on a field of `is.PatchOf`, which has none, whatever the guards within it have. */
  fallback?: Fallback | null | undefined;
  conversion?: Conversion | undefined;
}

/** The default that `as.Default` gave. */
export interface Fallback {
  /** Makes a value that shares no object with any other. */
  make(): unknown;
  /** Whether that is an equal value each time. */
  isFixed: boolean;
}

/** What one of our guards says about itself. */
export interface Description {
  /** The guard's or its builder's name after `is.` or `as.`; only for show. */
  kind: string;
  /** What the builder was given; only for show. */
  args?: readonly unknown[] | undefined;
  form: Form;
  check: Check;
  /** The text for its issue; by default `kind` in lower case. */
  expected?: string | undefined;
  /** What its issue is, if not a wrong type. */
  fault?: Breach | undefined;
  /** The types whose every value passes, as bits from `mask.ts`. */
  mask?: number | undefined;
  /** Present if the guard, or one inside it, is recursive. */
  recursion?: Recursion | undefined;
  /**
   * Present if nothing can tell a finished value of the guard, or of one inside
   * it. The guard then throws, and `check` takes that value on trust.
   */
  parseOnly?: Pick<Recursion, "scope"> | undefined;
  marks?: Marks | undefined;
  /** Explains in place of the form, for a mark that rewords issues. */
  explain?: Explainer | undefined;
  /** Present on a compiled guard, and on no other. */
  compiler?: Compiler | undefined;
  /** The counter of the copy of the library that made the guard. */
  misreads?: Misreads | undefined;
}

/** What a compiled guard lends to `parse` and `validate`. */
export interface Compiler {
  /** It gives nothing if the runtime refuses to generate code. */
  generateCheck(guard: AnyGuard): Check | undefined;
  newParserGenerator: NewParserGenerator;
}

/** Registered, so that the ESM and CommonJS copies understand each other. */
const KEY: unique symbol = /* @__PURE__ */ Symbol.for("@proven/is/3");

interface Described {
  [KEY]?: Description;
}

/** Makes `guard` one of ours, of the type that the caller declares. By default it is its own check. */
export function attach<G>(
  guard: (x: unknown) => boolean,
  description: Omit<Description, "check"> & { check?: Check },
): G {
  description.check ??= guard;
  (guard as Described)[KEY] = description as Description;
  return guard as G;
}

/** The description of one of our guards; `undefined` for any other function. */
export function descriptionOf(guard: object): Description | undefined {
  return (guard as Described)[KEY];
}

/** Has whatever asks for the description of `fn`, as builders and `parse` do, throw a `TypeError`. */
export function refuseAsGuard(fn: object, message: string): void {
  Object.defineProperty(fn, KEY, {
    get(): never {
      throw new TypeError(message);
    },
  });
}
