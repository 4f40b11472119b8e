import type {
  Conversion,
  Converted,
  From,
} from "../../_core/guard/conversion.ts";
import { later } from "../../_core/guard/later.ts";
import { partOf } from "../../_core/guard/part.ts";
import type { FromNode, Node } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import {
  ABSENT,
  presentOf,
  type Reader,
  type Readers,
  REFUSED,
} from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { tooDeepFault } from "../../_core/recursion/too_deep.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { fallbackOf } from "../_fallback.ts";
import { hasOptional } from "../optional.ts";
import { oneLevelDown, within } from "./_within.ts";

/** What the user's function has answered for one value. */
interface Answer {
  converted?: Converted;
  /** Whether that may be part of the result, so that no other place may share it. */
  isUsed?: boolean;
}

function newReader(this: FromNode, readers: Readers): Reader {
  const { isSourceRecursive, convert, complete, mayBeNone } = this;
  const source = readers.linkTo(this.source),
    result = readers.ofSlot(this.result),
    ofPrimitive = readers.linkTo(this.ofPrimitive);

  /** Reads the value that the user's function gets, and may change. */
  function readSource(x: unknown, walk: Walk): unknown {
    if (!isSourceRecursive) return walk.apart(source.read, x);
    // Only shared copies bound the work of a recursive source, so the result is checked again.
    walk.hasLent ||= isObjectLike(x);
    walk.isUnproved ||= walk.isWeighing && isObjectLike(x);
    return source.read(x, walk);
  }

  function readResult(
    { value, fault }: Converted,
    x: unknown,
    walk: Walk,
  ): unknown {
    if (fault) return walk.refuseValue(x, fault);
    if (value === undefined && mayBeNone()) {
      return presentOf(result.missing.read(ABSENT, walk));
    }
    const link = isObjectLike(x) ? result.present : ofPrimitive;
    return link.read(complete?.(value, x) ?? value, walk);
  }

  return (x, walk) => {
    const { cycles } = walk.changes, parsed = readSource(x, walk);
    if (parsed === REFUSED) return parsed;
    // The function would get a copy that is not yet whole.
    if (walk.changes.cycles > cycles) {
      return walk.refuseValue(x, tooDeepFault());
    }
    const answer = walk.once([convert], (): Answer => ({}), parsed, x);
    if (!answer.converted || answer.isUsed && !walk.isBlaming) {
      answer.converted = convert(parsed);
    }
    walk.changes.edits++;
    // A recursive guard may meet the same value within the result.
    answer.isUsed = true;
    const value = readResult(answer.converted, x, walk);
    answer.isUsed = value !== REFUSED;
    return value;
  };
}

/** The `lower` of `as.From`. */
export function lowerFrom(
  this: Conversion,
  guard: AnyGuard,
  planner: Planner,
): Node {
  const { source, convert, complete, marked } = this as From;
  // What the user's function makes is no text of the source.
  const result = planner.for({}).slotOf(guard);
  return {
    kind: "from",
    source: within(planner.slotOf(source)),
    isSourceRecursive: !!partOf(source).recursion,
    convert,
    complete,
    result,
    ofPrimitive: oneLevelDown(guard, result.node),
    mayBeNone: later(() => hasOptional(marked) || !!fallbackOf(marked)),
    newReader,
  };
}
