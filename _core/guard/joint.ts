import type { AnyGuard, Fields } from "../types/predicate.ts";
import type { Conversion } from "./conversion.ts";
import type {
  ArrayForm,
  CollectionForm,
  ObjectForm,
  RecordRule,
  TupleForm,
} from "./form.ts";

/** What one or more object guards and record guards ask of an object. */
export interface ObjectShape {
  is: "object";
  fields: Fields;
  /** The strict ones, each of which refuses the keys of the others too. */
  closed: readonly ObjectForm[];
  /** For the keys that are not among `fields`. */
  record?: RecordRule | undefined;
}

/** What one or more array guards and tuple guards ask of an array. */
export interface ListShape {
  is: "list";
  /** For their lengths, and their `uniqueBy`. */
  lists: readonly (ArrayForm | TupleForm)[];
  itemAt(i: number, length: number): AnyGuard;
  /** The tuples whose rest is more than a guard for each item. */
  rests: readonly TupleForm[];
}

export type Shape = ObjectShape | ListShape | CollectionForm;

/** Several guards for one value, with all those that look into it as one. */
export interface Joint {
  shape: Shape | undefined;
  /** The guards that are not part of `shape`, and take the value as a whole. */
  judges: AnyGuard[];
  /** The intersection of them all. */
  whole: AnyGuard;
  /** Whether one of our guards takes `x` for its class or its methods, which no copy has. */
  needsInstance(x: unknown): boolean;
}

/** How an intersection joins its members. It comes with that, so a program with none does not bundle it. */
export interface Joiner {
  conjunctsOf(guards: readonly AnyGuard[]): AnyGuard[];
  /** The first conversion among some conjuncts, and the guards for what it makes. */
  hoistConversion(
    conjuncts: readonly AnyGuard[],
  ): [Conversion, AnyGuard[]] | undefined;
  allOf(guards: readonly AnyGuard[]): AnyGuard;
  /** Joins conjuncts of which none converts, or is a union, a `Refine` or a `Lazy`. */
  jointOf(conjuncts: readonly AnyGuard[]): Joint;
}
