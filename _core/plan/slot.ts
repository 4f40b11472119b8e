import type { Check, Fallback } from "../guard/description.ts";
import type { Later } from "../guard/later.ts";
import type { AnyGuard } from "../types/predicate.ts";
import type { Node } from "./plan.ts";

/** A place for a value: a field, an item or the root. Optional marks, the default and the source's rules are folded into it. */
export interface Slot {
  kind: "slot";
  /** The guard without its optional marks. */
  guard: AnyGuard;
  node: Node;
  /** A value that passes either of these is finished as it is. */
  mask: number | undefined;
  check: Check | undefined;
  /** Whether the key is left out if a conversion finds no value for it. */
  mayBeEmptied: boolean;
  /** Whether a `null` that `node` refuses stands for an absent key. */
  nullIsAbsent: boolean;
  missing: Later<Missing>;
  /** Present if strings may stand for other values. */
  text: Later<TextRule> | undefined;
}

/** What a slot does with `undefined` or an absent key. The first of these that applies decides. */
export interface Missing {
  /** Present for a key that a default may leave out, so that a conversion makes its value. */
  ofAbsent: Slot | undefined;
  fallback: Default | undefined;
  takesUndefined: boolean;
  takesAbsence: boolean;
  /** Reads `undefined`, of which a conversion may make a value. */
  node: Node;
  /** Whether that makes a value where a tuple or a record has none. */
  isFilledIn: boolean;
  unsent: Unsent | undefined;
  /** Whether `null` is no value, though an `as.Catch` would not refuse it. */
  refusesNull: boolean;
}

export interface Default extends Fallback {
  /** Reads the default, which may leave out keys that have defaults of their own. */
  node: Node;
  /** Whether making it calls none of the user's code, and cannot need the same default. */
  isSimple: boolean;
}

/** What it means that a form has sent nothing for a required field. */
export interface Unsent {
  /** Absent if it stands for no value. */
  make?(): unknown;
  /** Whether the faults of that value are reported, and not the missing key. */
  showsFaults: boolean;
}

/** Gives the value that a text stands for, or `undefined` if there is none. */
export type TextConverter = (text: string) => unknown;

/** How a slot reads what a source of text has sent. */
export interface TextRule {
  /** Whether all that is sent goes as it is to a slot within a conversion, so that no other rule here applies. */
  passesOn: boolean;
  /** Whether CRLF is read as a line feed. */
  fixesLineBreaks: boolean;
  /** Whether a string is tried as it is, before `converters` are. */
  triesAsIs: boolean;
  converters: readonly TextConverter[];
  /** Present if a string that stands for nothing else stands for a list. */
  listOf: ((text: string) => string[]) | undefined;
  blank: BlankRule;
  /** Whether a list of one stands for its item. */
  unwrapsOne: boolean;
  /** Whether a longer list stands for its last item, as a hidden field stands before its checkbox. */
  lastWins: boolean;
  /** Whether the item is taken out without a try of the list itself. */
  unwrapsFirst: boolean;
  /** Whether a file input that was left alone counts as not given. */
  dropsEmptyFile: boolean;
  /** Makes an object of a query, a form or headers. Absent if a slot within a conversion does so. */
  recordOf: ((x: unknown) => unknown) | undefined;
  /** Whether there is a conversion, which may want the value as it was sent. */
  converts: boolean;
  /** Whether a `null` that `finished` takes is a result, though the conversion's source refuses it. */
  keepsNull: boolean;
  /** Reads a value without converting it, and by the source of an `as.Mapped`. */
  finished: Later<Node>;
}

/** When a blank string counts as not given, and what it then stands for. */
export interface BlankRule {
  /** It does, as the guard wants no string. */
  isNeverValue: boolean;
  /** It does if the guard refuses `""`, whatever a conversion would make of it. */
  asksFinished: boolean;
  /** It does if it is refused. */
  isUnset: boolean;
  /** Whether it stands for `null` sooner than for an absent key. */
  prefersNull: boolean;
  /** Present if it is first tried as a list of one. This says which items are worth keeping. */
  keepsItem: ((item: unknown, blank: unknown) => boolean) | undefined;
  /** Whether it stands last for an empty list, which has no other spelling. */
  mayBeEmptyList: boolean;
}
