// A plan says how to parse by one guard from one source. `parse/lower/` makes
// it, `parse/read/` runs it, and `compile/parser/` writes it out as code.
// A node keeps a guard only to word its issues, or to ask it for a verdict.
import type { Caller, Converted } from "../guard/conversion.ts";
import type { Check } from "../guard/description.ts";
import type {
  ArrayForm,
  CollectionForm,
  IntersectionForm,
  ObjectForm,
  RefineForm,
  TupleForm,
} from "../guard/form.ts";
import type { Joint } from "../guard/joint.ts";
import type { Later } from "../guard/later.ts";
import type { AnyGuard } from "../types/predicate.ts";
import type { Planner } from "./planner.ts";
import type { Reader, Readers } from "./reader.ts";
import type { Edit } from "./refusal.ts";
import type { Slot } from "./slot.ts";
import type { Walk } from "./walk.ts";

/** A value that is kept as it is if it passes a check with no depth and none of the user's code. */
export interface LeafNode {
  kind: "leaf";
  guard: AnyGuard;
}

/** A value that is kept as it is if it passes any other guard that is asked as a whole. */
export interface OpaqueNode {
  kind: "opaque";
  guard: AnyGuard;
}

/** A key that is declared by name. */
export interface Field {
  key: string | symbol;
  /** With its optional marks. */
  guard: AnyGuard;
  slot: Slot;
  /** Every object inherits it, as it does `constructor` and `__proto__`. */
  isInherited: boolean;
}

/** The keys of an object that a record's guard reads. */
export interface Entries {
  base: AnyGuard;
  keyGuard: AnyGuard;
  key: Node;
  /** Present if keys are converted. It checks the name that has been made. */
  madeKey: Node | undefined;
  takesAnyString: boolean;
  /** Whether a key that spells a number is read as that at once, since an `as.Catch` would not refuse the text. */
  readsNumbers: boolean;
  valueGuard: AnyGuard;
  value: Slot;
  required: readonly (string | symbol)[];
  /** The keys whose values are not read as entries. */
  declared: ReadonlySet<string | symbol>;
}

export interface ObjectNode {
  kind: "object";
  isRecursive: boolean;
  fields: readonly Field[];
  entries: Entries | undefined;
  /** The guards that refuse the keys which they do not declare. */
  closed: readonly ObjectForm[];
}

export interface ListNode {
  kind: "list";
  isRecursive: boolean;
  /** The guards that bound its length. */
  lists: readonly (ArrayForm | TupleForm)[];
  /** The slot of every item, unless it is a tuple. */
  item: Slot | undefined;
  itemAt(index: number, length: number): Slot;
  /** The length up to a tuple's last member with a default. */
  filledLength: Later<number>;
  uniqueBy: readonly ((item: unknown) => unknown)[];
  /** The tuples whose rest is read again as an array of its own. */
  rests: readonly { tuple: TupleForm; node: Node }[];
  /** A blank among the values of a repeated key is one value fewer. */
  dropsBlanks: boolean;
}

export interface CollectionNode extends Pick<CollectionForm, "Class" | "base"> {
  kind: "collection";
  isRecursive: boolean;
  key: Slot;
  value: Slot;
  /** Whether a list may stand for it. */
  takesList: boolean;
}

/** The members of a union that are worth trying on some value. */
export interface Candidates {
  key?: undefined;
  members: readonly AnyGuard[];
  /** There is one, and the faults of a container of its kind are surely its own. */
  isSure: boolean;
}

/** Narrows the members down by the value at `key`. */
export interface TagTable {
  key: PropertyKey;
  cases: ReadonlyMap<unknown, Selection>;
  absent: Candidates;
  unknown: Candidates;
}

export type Selection = Candidates | TagTable;

/** The members of a union, by the kind of value that they may take. */
export interface Selections {
  /** A primitive that passes one of these needs no other member. */
  leaves: readonly { guard: AnyGuard; check: Check }[];
  primitives: Candidates;
  lists: Selection;
  objects: Selection;
}

export interface UnionNode {
  kind: "union";
  selections: Later<Selections>;
  nodeOf(member: AnyGuard): Node;
  /** Whether the first member that passes is taken. */
  isOrdered: boolean;
  /** Whether two members may read one text in different ways. */
  readsText: boolean;
  /** Absent within an intersection, which words the refusal itself. */
  own: { guard: AnyGuard; planner: Planner; takesNull: boolean } | undefined;
}

export interface IntersectionNode {
  kind: "intersection";
  form: IntersectionForm;
  /** All members as one. */
  joined: Later<Node>;
  /** Whether that is needed for a primitive too. */
  converts: Later<boolean>;
  /** The same for `undefined`. */
  convertsUndefined: Later<boolean>;
  /** The members one by one, which convert nothing. */
  members: Later<Node[]>;
  /** For the parts that are read again to word a refusal. */
  planner: Planner;
}

/** The copy that the containers of an intersection make, about which its other members are asked. */
export interface JudgedNode {
  kind: "judged";
  joint: Joint;
  copy: Node;
}

/** Several unions in one intersection, whose members are combined only as values ask for them. */
export interface TurnsNode {
  kind: "turns";
  unions: readonly AnyGuard[];
  isOrdered(union: AnyGuard): boolean;
  /** Nothing for a guard that is no union. */
  selectionsOf(guard: AnyGuard): Selections | undefined;
  /** Some members beside the rest of the intersection, or on a first try beside its containers. */
  nodeOf(members: readonly AnyGuard[], isFirstTry: boolean): Node;
  readsText: boolean;
}

/** An optional mark that is not outermost in its slot. */
export interface OptionalNode {
  kind: "optional";
  guard: AnyGuard;
  inner: Node;
  takesUndefined: boolean;
}

export interface RefineNode extends Pick<RefineForm, "faultsOf"> {
  kind: "refine";
  inner: Node;
  /** The guard of `inner`, unless that is a whole intersection. */
  guard: AnyGuard | undefined;
  /** Present if the test waits only for some fields. */
  needs?: Needs | undefined;
}

/** The fields that a test waits for. */
export interface Needs {
  keys: readonly PropertyKey[];
  /** Reads them alone, unless the object is converted as a whole. */
  node: Node | undefined;
}

/** One level of depth. */
export interface LazyNode {
  kind: "lazy";
  target: Later<Node>;
  /** The guard of `target`, if it has one. */
  guard?: Later<AnyGuard>;
}

/** A node that a mark adds. It brings its reader, which is thus bundled only with that mark. */
interface MarkNode {
  newReader(readers: Readers): Reader;
}

/** A slot within a conversion, whose source may be another. */
export interface WithinNode extends MarkNode {
  kind: "within";
  slot: Slot;
  edit: Edit | undefined;
}

/** A string that is changed before it is read. */
export interface ChangeNode extends MarkNode {
  kind: "change";
  change(text: string): unknown;
  changed: Node;
  /** For a value that is neither a string nor a list. */
  other: Node;
  /** Nothing if the guard takes no list. */
  list: Later<Node | false>;
}

/** A value that is parsed by one guard, converted by the user's function, and parsed by another. */
export interface FromNode extends MarkNode {
  kind: "from";
  source: WithinNode;
  isSourceRecursive: boolean;
  convert(x: unknown): Converted;
  complete: ((made: unknown, sent: unknown) => unknown) | undefined;
  /** Whether the copies within it are noted by `TrackedNode`s. */
  isTracked: boolean;
  /** Whether it does no more than read its source, convert that and read the result. */
  isDirect: boolean;
  result: Slot;
  /** The node of `result` for what was made of a primitive. */
  ofPrimitive: Node;
  /** Whether a result of `undefined` counts as not given. */
  mayBeNone: Later<boolean>;
}

/** Adds the other members of an intersection to what a conversion has `made` of `x`. */
export type Merge = (made: unknown, x: unknown, walk: Walk) => unknown;

/** A value that is parsed by one guard, and then finished by the user's function. */
export interface MappedNode extends MarkNode {
  kind: "mapped";
  source: WithinNode;
  isSourceRecursive: boolean;
  convert(x: unknown): Converted;
  caller: Caller | undefined;
  /** Checks what that makes. */
  result: LeafNode | OpaqueNode | undefined;
  /** Present in an intersection. */
  newMerge: ((readers: Readers) => Merge) | undefined;
}

/** A value for which a fallback stands in, if its slot refuses it. */
export interface CatchNode extends MarkNode {
  kind: "catch";
  slot: Slot;
  /** Reads the fallback. */
  finished: Node;
  /** Makes the fallback, if that is an equal value each time and nothing is added to it. */
  fixed: (() => unknown) | undefined;
}

/** A container or a conversion whose copies are noted, so that the result of `as.From` converts none of them again. */
export interface TrackedNode extends MarkNode {
  kind: "tracked";
  inner: Node;
}

export type Node =
  | Slot
  | LeafNode
  | OpaqueNode
  | ObjectNode
  | ListNode
  | CollectionNode
  | UnionNode
  | IntersectionNode
  | JudgedNode
  | TurnsNode
  | OptionalNode
  | RefineNode
  | LazyNode
  | WithinNode
  | ChangeNode
  | FromNode
  | MappedNode
  | CatchNode
  | TrackedNode;
