import type { AnyGuard } from "../_core/types/predicate.ts";
import type { Source } from "../_core/plan/planner.ts";
import type { Schema, Target } from "./_keywords.ts";

/** What the schema of one form is written with. */
export interface Writing {
  target: Target;
  /** Whether to write what `parse` takes, and not what it gives. */
  isInput: boolean;
  /** Where that comes from, if it is text. */
  from: Source | undefined;
  /** Whether references lead to OpenAPI's components. */
  hasComponents: boolean;
  /** Whether the schema stands under `not`, where it must accept no more than its guard. */
  isNegated: boolean;
  /** Whether it is for a model, whose readers have no lookaround and no back references. */
  isPortable: boolean;
  /** The schema of a guard for the same value, or for the part of it at `step`. */
  convert(guard: AnyGuard, step?: string): Schema;
  /** Adds a definition, and gives the reference to it, if the document can have any. */
  define(write: () => Schema): string | undefined;
  /** Throws an error about the part at `step`. */
  refuse(step: string, why: string): never;
  /** The schema of the one guard that this one wraps, which takes its place. */
  unwrap(inner: AnyGuard): Schema;
  /** The schema of a guard, written out where it could have been a reference. */
  inline(guard: AnyGuard): Schema;
  /** The schema for what `guard` refuses, if there is an exact one. */
  negate(guard: AnyGuard): Schema | undefined;
  /** The schema for a guard with no exact form. `nearest` accepts all that the guard does. */
  inexact(nearest?: () => Schema): Schema;
}
