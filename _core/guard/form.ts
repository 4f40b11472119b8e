import type { Explainer, Finding, Step } from "../explain/step.ts";
import type { AnyGuard, Fields } from "../types/predicate.ts";
import type { Joiner } from "./joint.ts";

/** What an unread value must be, said of JSON values alone. All parts must hold. */
export interface JsonRule {
  types?: readonly ("string" | "number" | "integer" | "array" | "object")[];
  /** The value is deeply equal to one of these. */
  values?: readonly unknown[];
  /** Whether it has no characters, items or keys. */
  empty?: boolean;
  multipleOf?: number;
  not?: JsonRule;
}

/** A form that brings its own explainer, which is thus bundled only with its guards. */
interface SelfExplaining {
  explain: Explainer;
}

/** A form of which there is no more to say than the guard's own issue does. */
interface Plain {
  explain?: undefined;
}

/** Every value. */
export interface AnyForm extends Plain {
  is: "any";
}

/** Every value whose `typeof` is `type`. */
export interface TypeForm extends Plain {
  is: "type";
  type: "string" | "number" | "boolean" | "bigint" | "symbol";
}

/** One of some values, compared as a `Set` does. */
export interface LiteralForm extends Plain {
  is: "literal";
  values: readonly unknown[];
}

/** What a string must keep to. Lengths are in code points. */
export interface StringRule {
  minLength?: number | undefined;
  maxLength?: number | undefined;
  startsWith?: string | undefined;
  endsWith?: string | undefined;
  includes?: string | undefined;
  pattern?: RegExp | undefined;
  /** The rule of a format that no pattern states. It calls no user's code. */
  test?: ((x: string) => unknown) | undefined;
  /** The format's name, by which a reader may know more about it. */
  format?: string | undefined;
}

export interface StringForm extends StringRule, SelfExplaining {
  is: "string";
}

/** What a number must keep to. `NaN` never does. */
export interface NumberRule {
  integer?: boolean | undefined;
  finite?: boolean | undefined;
  min?: number | undefined;
  max?: number | undefined;
  gt?: number | undefined;
  lt?: number | undefined;
  multiple?: { of: number; test(x: number): boolean } | undefined;
}

export interface NumberForm extends NumberRule, SelfExplaining {
  is: "number";
}

/** What is known of another library's schema, for its input or for its output. */
export interface Foreign {
  /** The guard for a key or an item. Any may be declared, so a form's names are followed all the way. */
  part(): AnyGuard;
  /** The keys that it is known to declare. */
  names(): string[];
  /** It gives nothing if the library offers none for this schema or this target. */
  jsonSchema(options: object): Record<string, unknown> | undefined;
}

/** Code that no reader can see into, and the little that is known about it. */
export interface OpaqueForm {
  is: "opaque";
  /** Guards of which every accepted value passes one. */
  bases?: readonly AnyGuard[] | undefined;
  /** The global class of every accepted value. */
  className?: string | undefined;
  json?: JsonRule | undefined;
  /** The keys of an object that it looks at, if it looks at no others. */
  keys?: readonly (PropertyKey | undefined)[] | undefined;
  /** Whether it is the user's code. */
  custom?: boolean;
  /** Of `as.Mapped`: the guards of what its function takes, and of what it makes. */
  source?: AnyGuard;
  result?: AnyGuard | undefined;
  /** Present if it stands for a schema of another library. */
  foreign?: Foreign;
  /** Checks and explains in one call of that code; `undefined` if `x` passes. */
  faultsOf?(x: unknown): Step[] | undefined;
  explain?: Explainer | undefined;
}

export interface ObjectForm {
  is: "object";
  fields: Fields;
  /** The own keys of `fields`. */
  keys: readonly (string | symbol)[];
  strict: boolean | undefined;
  /** Lists the keys that count for `strict`, where symbols do too. */
  listKeys?: ((x: object) => (string | symbol)[]) | undefined;
  /** The declared key that an unknown one may be a slip for. It comes with `is.StrictOf`, to stay out of other bundles. */
  suggest?: ((key: string | symbol) => string | undefined) | undefined;
}

export interface ArrayForm {
  is: "array";
  /** Without it, the items are not read. */
  item?: AnyGuard | undefined;
  min: number;
  max: number;
  uniqueBy?: ((item: unknown) => unknown) | undefined;
}

/** The parts of an array with guards by position. */
export interface Tuple {
  head: readonly AnyGuard[];
  /** How many of `head` must be present. */
  required: number;
  /** An array guard for what lies between `head` and `tail`. */
  rest: AnyGuard | undefined;
  tail: readonly AnyGuard[];
}

export interface TupleForm extends Tuple, SelfExplaining {
  is: "tuple";
  /** The guard at index `i` of an array of that length; in the rest, what is known of one item alone. */
  itemAt(i: number, length: number): AnyGuard;
  /** The fault of an array of that length, if the tuple allows no such. */
  faultOfLength(length: number): Step | undefined;
  /** The same tuple with another rest. */
  withRest(rest: AnyGuard): AnyGuard;
  /** Present if the rest is checked as an array of its own. It places a fault of that in the whole array. */
  placeInRest: ((finding: Finding) => void) | undefined;
}

/** The parts of an object with any number of like entries. */
export interface RecordRule {
  /** The guard of the object as a whole. */
  base: AnyGuard;
  key: AnyGuard | undefined;
  value: AnyGuard;
  /** The keys that must be there. */
  required: readonly (string | symbol)[];
  /** The keys whose values are left to an object guard beside this one. */
  except?: ReadonlySet<string | symbol> | undefined;
}

export interface RecordForm extends RecordRule, SelfExplaining {
  is: "record";
}

export interface CollectionForm extends SelfExplaining {
  is: "collection";
  Class: MapConstructor | SetConstructor;
  /** The guard of the map or set as a whole. */
  base: AnyGuard;
  key: AnyGuard | undefined;
  value: AnyGuard;
}

/** A field that may be absent and, unless it is `exact`, `undefined`. */
export interface OptionalForm {
  is: "optional";
  inner: AnyGuard;
  exact?: boolean;
}

/** How a union finds the members that are worth trying on a value. */
export interface Dispatch {
  /** Tried, in order, on whatever no case has accepted. */
  members: readonly AnyGuard[];
  /** The key whose value picks a case, if there is one. */
  tag?: { key: PropertyKey; cases: Map<unknown, Dispatch> };
}

export interface UnionForm extends SelfExplaining {
  is: "union";
  members: readonly AnyGuard[];
  /** Whether `parse` takes the first member that passes. */
  isOrdered?: boolean | undefined;
  /** Sorts some members by the tags of what is sent for them. It comes with `is.UnionOf`, to stay out of other bundles. */
  sortByTags?: ((members: readonly AnyGuard[]) => Dispatch) | undefined;
}

export interface IntersectionForm extends SelfExplaining {
  is: "intersection";
  members: readonly AnyGuard[];
  joiner: Joiner;
}

export interface NotForm extends SelfExplaining {
  is: "not";
  inner: AnyGuard;
}

export interface RefineForm extends SelfExplaining {
  is: "refine";
  inner: AnyGuard;
  /** The user's test, for a value that passed `inner`. */
  test(x: unknown): boolean;
  /** Tests and explains in one call of that; `undefined` if `x` passes. */
  faultsOf(x: unknown): Step[] | undefined;
  /** The object guard of the only fields that the test waits for, if it names them. */
  needs?: AnyGuard | undefined;
  /** Puts the same test on another guard. */
  around(inner: AnyGuard): AnyGuard;
}

export interface LazyForm extends SelfExplaining {
  is: "lazy";
  target(): AnyGuard;
}

/**
 * The structure of a guard, whatever it is called. Aliases, marked guards and
 * compiled ones share the very form of the guard that they were made from.
 */
export type Form =
  | AnyForm
  | TypeForm
  | LiteralForm
  | StringForm
  | NumberForm
  | OpaqueForm
  | ObjectForm
  | ArrayForm
  | TupleForm
  | RecordForm
  | CollectionForm
  | OptionalForm
  | UnionForm
  | IntersectionForm
  | NotForm
  | RefineForm
  | LazyForm;
