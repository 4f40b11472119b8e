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
export type { About } from "./_core/guard/about.ts";
export type { Checked } from "./_core/types/checked.ts";
export type { Guard } from "./_core/types/guard.ts";
export type { Inexact } from "./_core/types/inexact.ts";
export type { InputOf } from "./_core/types/input.ts";
export type { ParseOnly } from "./_core/types/parse_only.ts";
export type {
  AnyGuard,
  Asserter,
  Fields,
  Predicate,
  PredicateType,
  Primitive,
} from "./_core/types/predicate.ts";
export type { Proof } from "./_core/types/proof.ts";
export type { OptionalMark, ReadonlyMark } from "./as/_marks.ts";
export type { Brand, Branded } from "./as/brand.ts";
export type {
  AssertMessageFactory,
  AssertOptions,
  OnFailure,
} from "./assert/fail.ts";
export type { DefineGuard } from "./define/define_guard.ts";
export type { GuardFor } from "./define/guard_for.ts";
export type { Metadata } from "./describe/get_metadata.ts";
export type { FileOptions } from "./is/builtin/file_of.ts";
export type { EmailOptions } from "./is/format/email.ts";
export type { ArrayOptions } from "./is/list/array_of.ts";
export type { NeedsOption } from "./is/logic/_needs.ts";
export type { RefineOptions } from "./is/logic/refine.ts";
export type { RefineFault } from "./is/logic/refine_by.ts";
export type { FieldsFor, ObjectGuard, WithFields } from "./is/object/_types.ts";
export type { ObjectOptions } from "./is/object/object_of.ts";
export type { JsonValue } from "./is/value/json_value.ts";
export type { CustomJsonable, Jsonable } from "./is/value/jsonable.ts";
export type { NumberOptions } from "./is/value/number_of.ts";
export type { StringOptions } from "./is/value/string_of.ts";
export type { ValidateOptions, Validation } from "./validate/mod.ts";

// Inferred types mention these, so a user's declarations must be able to name
// them. Nobody needs to write one, and `@ignore` keeps each off the JSR pages.
export type { CertainItems, IsUnion, IsUnit } from "./_core/types/certain.ts";
export type { Passes } from "./_core/types/checked.ts";
export type { Firm } from "./_core/types/firm.ts";
export type { Flat } from "./_core/types/flat.ts";
export type { FormTypes } from "./_core/types/form_input.ts";
export type { AmongKeys, Needed } from "./is/logic/_needs.ts";
export type { KeysOf, Part, Parts } from "./_core/types/guard.ts";
export type { InexactMark } from "./_core/types/inexact.ts";
export type { InputMark } from "./_core/types/input.ts";
export type { Chosen, Keeping, Picking } from "./_core/types/keeping.ts";
export type { Methods } from "./_core/types/methods.ts";
export type { Narrowed, Proved } from "./_core/types/narrow.ts";
export type { NonEmptyPart } from "./_core/types/non_empty.ts";
export type { OrText, OrUnsent } from "./_core/types/or_text.ts";
export type { Deciding } from "./_core/types/parse_only.ts";
export type { Passed } from "./_core/types/passed.ts";
export type { Marked } from "./_core/types/proof.ts";
export type { Settled } from "./_core/types/settled.ts";
export type { FalsyPart, TruthyPart } from "./_core/types/truthiness.ts";
export type { Without } from "./_core/types/without.ts";
export type {
  ConversionMark,
  Defaulted,
  ExactOptionalField,
  OptionalField,
  OptionalLike,
  ReadonlyField,
  SentAs,
  Tidied,
  Unoptional,
  Unreadonly,
} from "./as/_marks.ts";
export type { DefaultValue, MappedValue, Unfilled } from "./as/_types.ts";
export type { BrandedGuard } from "./as/brand.ts";
export type { StandardPart } from "./as/standard.ts";
export type { UnlessAsWide } from "./define/_types.ts";
export type { ClassGuard, GlobalGuard } from "./is/builtin/_types.ts";
export type {
  ParametersType,
  Repeat,
  RestInput,
  TupleInput,
  TupleType,
  UniformGuard,
} from "./is/list/_types.ts";
export type { NonEmptyArrayGuard } from "./is/list/collections.ts";
export type { AllOf, MergedFields } from "./is/logic/_types.ts";
export type { Excluding, NotGuard } from "./is/logic/not.ts";
export type {
  DeepPartial,
  DeepPatch,
  Extended,
  Replaced,
} from "./is/object/_derived_types.ts";
export type {
  DeepStrict,
  GuardOfFields,
  IfFiniteRecord,
  Loose,
  ObjectInput,
  Omitted,
  PartialType,
  Picked,
  RecordGuard,
  RequiredRecord,
  RequiredType,
  Shaped,
  UncertainKeys,
  UnlessLoose,
  ValuesMark,
} from "./is/object/_types.ts";
export type { Shape } from "./is/value/like.ts";
export type { LiteralGuard, UnlessUnit } from "./is/value/literal_of.ts";
export type { FalsyGuard, TruthyGuard } from "./is/value/presence.ts";
