/**
 * The public types.
 *
 * @module
 */

export type {
  Fault,
  Issue,
  IssueCode,
  Rule,
  Wording,
} from "./_core/explain/fault.ts";
export type { Inexact, Proof } from "./_core/types/inexact.ts";
export type { Keeping } from "./_core/types/keeping.ts";
export type {
  Asserter,
  Predicate,
  PredicateType,
  Primitive,
} from "./_core/types/predicate.ts";
export type { OptionalMark, ReadonlyMark } from "./as/_marks.ts";
export type {
  AssertMessageFactory,
  AssertOptions,
  OnFailure,
} from "./assert/fail.ts";
export type { Metadata } from "./describe/get_metadata.ts";
export type { CustomJsonable, Jsonable } from "./is/value/jsonable.ts";
export type { Excluding } from "./is/logic/not.ts";
export type { WithFields } from "./is/object/object_of.ts";
export type { ValidateOptions, Validation } from "./validate/mod.ts";
export type { Checked, Passes } from "./_core/types/checked.ts";
export type { Brand } from "./as/brand.ts";
export type { NonEmptyArrayGuard } from "./is/list/collections.ts";
export type { JsonValue } from "./is/value/json_value.ts";
export type { FalsyGuard, TruthyGuard } from "./is/value/presence.ts";

export type { About } from "./_core/guard/about.ts";
export type { RefineOptions } from "./is/logic/refine.ts";
export type { EmailOptions } from "./is/format/email.ts";
