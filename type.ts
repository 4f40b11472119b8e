/**
 * The public types.
 *
 * @module
 */

export type { Issue, IssueCode } from "./_core/fault.ts";
export type { Inexact, Proof } from "./_core/inexact.ts";
export type { Keeping } from "./_core/keeping.ts";
export type {
  Asserter,
  Predicate,
  PredicateType,
  Primitive,
} from "./_core/types.ts";
export type { OptionalMark, ReadonlyMark } from "./as/_marks.ts";
export type { AssertMessageFactory, AssertOptions } from "./assert/fail.ts";
export type { Metadata } from "./describe/get_metadata.ts";
export type { CustomJsonable, Jsonable } from "./is/jsonable.ts";
export type { Excluding } from "./is/not.ts";
export type { WithFields } from "./is/object_of.ts";
export type { Validation } from "./validate/mod.ts";
export type { Checked, Passes } from "./_core/checked.ts";
export type { Brand } from "./as/brand.ts";
export type { NonEmptyArrayGuard } from "./is/collections.ts";
export type { JsonValue } from "./is/json_value.ts";
export type { FalsyGuard, TruthyGuard } from "./is/presence.ts";
