import type { Conversion, Converted, From } from "../_core/guard/conversion.ts";
import { partOf } from "../_core/guard/part.ts";
import { tooDeepFault } from "../_core/recursion/too_deep.ts";
import { arrayLength } from "../_core/reflect/arrays.ts";
import { isObjectLike } from "../_core/reflect/objects.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { fallbackOf } from "../as/_fallback.ts";
import { hasOptional } from "../as/optional.ts";
import { type Planner, readIn, type Slot } from "./_plan.ts";
import { type Edit, Refusal, REFUSED } from "./_refusal.ts";
import { ABSENT, presentOf, type Reader, type Walk } from "./_walk.ts";
import { levelReader } from "./forms/_lazy.ts";
import { addCause } from "./text/_causes.ts";
import { wantsOf } from "./text/_wants.ts";

/** The reader of a slot within a conversion. Whether `null` stands for an absent key is for the slot around that to say. */
function readerWithin(slot: Slot, edit?: Edit): Reader {
  return (x, walk) => {
    const value = x === null ? slot.read(x, walk) : readIn(slot, x, walk);
    if (value !== REFUSED) return presentOf(value);
    const { refusal } = walk;
    const outer = new Refusal(x).addPart(refusal, slot.guard, undefined, edit);
    outer.isAbsent = refusal.isAbsent;
    return walk.refuse(outer);
  };
}

/** Makes the reader of the value that the user's function gets, and may change. */
function sourceReader(source: AnyGuard, planner: Planner): Reader {
  const read = readerWithin(planner.slotOf(source));
  if (!partOf(source).recursion) return (x, walk) => walk.apart(read, x);
  // Only shared copies bound the work of a recursive source, so the result is checked again.
  return (x, walk) => {
    walk.isUnproved ||= walk.isWeighing && isObjectLike(x);
    return read(x, walk);
  };
}

/** Makes the reader of what was made of `sent`. To make a container of a primitive is a level, or it could go on for ever. */
function madeReader(
  guard: AnyGuard,
  read: Reader,
): (made: unknown, walk: Walk, sent: unknown) => unknown {
  if (!partOf(guard).recursion) return (made, walk) => read(made, walk);
  const readLevel = levelReader(() => read);
  return (made, walk, sent) =>
    (isObjectLike(sent) ? read : readLevel)(made, walk);
}

/** What the user's function has answered for one value. */
interface Answer {
  converted?: Converted;
  /** Whether that may be part of the result, so that no other place may share it. */
  isUsed?: boolean;
}

function fromReader(
  { source, convert, complete, marked }: From,
  guard: AnyGuard,
  planner: Planner,
): Reader {
  const readSource = sourceReader(source, planner);
  // What the user's function makes is no text of the source.
  const slot = planner.family.plannerOf({}).slotOf(guard);
  const readMade = madeReader(guard, slot.read);

  function readResult(
    { value, fault }: Converted,
    x: unknown,
    walk: Walk,
  ): unknown {
    if (fault) return walk.refuse(new Refusal(x).addFault(fault));
    const isNone = value === undefined &&
      (hasOptional(marked) || fallbackOf(marked));
    return isNone
      ? presentOf(slot.readMissing(ABSENT, walk))
      : readMade(complete?.(value, x) ?? value, walk, x);
  }

  return (x, walk) => {
    const { cycles } = walk.tally, parsed = readSource(x, walk);
    if (parsed === REFUSED) return parsed;
    // The function would get a copy that is not yet whole.
    if (walk.tally.cycles > cycles) {
      return walk.refuse(new Refusal(x).addFault(tooDeepFault()));
    }
    const answer = walk.once([convert], (): Answer => ({}), parsed, x);
    if (!answer.converted || answer.isUsed && !walk.isBlaming) {
      answer.converted = convert(parsed);
    }
    walk.tally.edits++;
    // A recursive guard may meet the same value within the result.
    answer.isUsed = true;
    const value = readResult(answer.converted, x, walk);
    answer.isUsed = value !== REFUSED;
    return value;
  };
}

/** The reader that converts a value, and then has `guard` read it. */
export function conversionReader(
  conversion: Conversion,
  guard: AnyGuard,
  planner: Planner,
): Reader {
  if (planner.isFinished) return planner.readerOf(guard);
  if (conversion.is === "from") return fromReader(conversion, guard, planner);
  const { from = "text", nullIsAbsent, family } = planner;
  const readAsText = (): Reader =>
    readerWithin(
      family.plannerOf({ from, nullIsAbsent }).slotOf(guard),
      addCause,
    );
  if (conversion.is === "text") return readAsText();

  const slot = planner.slotOf(guard), read = readerWithin(slot);
  const readChanged = madeReader(
    guard,
    conversion.is === "split" ? readAsText() : read,
  );
  // Here a list of one must not stand for its item, which would skip the change.
  const readAsList = readerWithin({ ...slot, spelled: undefined });
  // Asked on first use, as a `Lazy` may not be ready before.
  let takesLists: boolean | undefined;
  const readList: Reader = (x, walk) => {
    takesLists ??= wantsOf(guard, true).some((want) =>
      want === "list" || want === "unknown"
    );
    return takesLists ? readAsList(x, walk) : walk.refuse(new Refusal(x));
  };
  return (x, walk) => {
    if (typeof x !== "string") {
      return (arrayLength(x) >= 0 ? readList : read)(x, walk);
    }
    const changed = conversion.change(x);
    if (changed !== x) walk.tally.edits++;
    return readChanged(changed, walk, x);
  };
}
