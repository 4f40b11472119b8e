import type {
  Conversion,
  Converted,
  From,
} from "../../_core/guard/conversion.ts";
import { later } from "../../_core/guard/later.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import type { FromNode, Node } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import {
  ABSENT,
  isRefused,
  presentOf,
  type Reader,
  type Readers,
} from "../../_core/plan/reader.ts";
import type { Slot } from "../../_core/plan/slot.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { fallbackOf } from "../_fallback.ts";
import { hasOptional } from "../optional.ts";
import { readsRecursively } from "./_functions.ts";
import { copyNote } from "./_notes.ts";
import { privateCopy } from "./_private_copy.ts";
import { refuseSource, sourceReading } from "./_source.ts";
import { oneLevelDown, within } from "./_within.ts";

/** What the user's function has answered for one value. */
interface Answer {
  converted?: Converted;
  /** Whether that may be part of the result, so that no other place may share it. */
  isUsed?: boolean;
}

/** For each function and walk, the values that it was given, and its finished results. */
const MET = /* @__PURE__ */ new WeakMap<object, WeakMap<Walk, Set<unknown>>>();

const TWINS = /* @__PURE__ */ new WeakMap<Slot, ListMap<FromNode>>();

/** The first node that does the same as this one. A recursive `as.From` has a second within its own source. */
function firstTwinOf(node: FromNode): FromNode {
  return obtain(TWINS, node.result, () => new ListMap())
    .obtain([node.convert, node.source.slot, node.complete], () => node);
}

/** The `progress` of generated code is what the source has made, and then what the function has. */
function newReader(this: FromNode, readers: Readers): Reader {
  const { isSourceRecursive, convert, complete, mayBeNone } = this;
  const step = this.isTracked ? 1 : 0;
  const mayShare = isSourceRecursive && readers.isCareful;
  const twin = firstTwinOf(this);
  const met = obtain(MET, convert, () => new WeakMap());
  const metIn = (walk: Walk): Set<unknown> =>
    obtain(met, walk, () => new Set());
  const source = sourceReading(this, readers),
    result = readers.ofSlot(this.result),
    ofPrimitive = readers.linkTo(this.ofPrimitive);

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
    return link.read(complete ? completed(value, x, walk) : value, walk);
  }

  function completed(made: unknown, x: unknown, walk: Walk): unknown {
    const whole = complete!(made, x);
    copyNote(whole, made, walk);
    return whole;
  }

  /** What the function gets for `parsed`. To copy the levels below it again would take quadratic time. */
  function lend(parsed: unknown, x: unknown, walk: Walk): unknown {
    if (!mayShare) return parsed;
    return privateCopy(parsed, x, walk, metIn(walk).add(parsed));
  }

  /** Calls the function, unless it has answered for this value and that is not in use. */
  function answerFor(parsed: unknown, x: unknown, walk: Walk): Answer {
    const answer = walk.once([convert], (): Answer => ({}), parsed, x);
    if (!answer.converted || answer.isUsed && !walk.isBlaming) {
      answer.converted = convert(lend(parsed, x, walk));
    }
    walk.changes.edits++;
    // A recursive guard may meet the same value within the result.
    answer.isUsed = true;
    return answer;
  }

  function resume(x: unknown, progress: unknown[], walk: Walk): unknown {
    const converted = progress[1] as Converted | undefined;
    return converted ? readResult(converted, x, walk) : refuseSource(walk);
  }

  function begin(x: unknown, walk: Walk): Reader {
    if (isSourceRecursive && isObjectLike(x)) {
      // The function may change a copy that is shared, so the result is checked again.
      walk.hasLent = true;
      walk.isUnproved ||= walk.isWeighing;
    }
    walk.sources += step;
    return source.begin(x, walk);
  }

  function end(
    value: unknown,
    x: unknown,
    cycles: number,
    walk: Walk,
  ): unknown {
    walk.sources -= step;
    return source.end(value, x, cycles, walk);
  }

  function finish(parsed: unknown, x: unknown, walk: Walk): unknown {
    const answer = answerFor(parsed, x, walk);
    const value = readResult(answer.converted!, x, walk);
    answer.isUsed = !isRefused(value);
    if (mayShare) metIn(walk).add(value);
    return value;
  }

  return (x, walk, progress) => {
    if (progress) return resume(x, progress, walk);
    const remembers = mayShare && walk.isWeighing && isObjectLike(x);
    let value = remembers && walk.memos.recall(twin, x);
    if (value) return value;
    const memo = remembers && walk.memos.begin(twin, x);
    const { cycles } = walk.changes;
    value = begin(x, walk)(x, walk);
    value = end(value, x, cycles, walk);
    value = isRefused(value) ? refuseSource(walk) : finish(value, x, walk);
    return memo ? walk.memos.end(memo, value) : value;
  };
}

/** The `lower` of `as.From` and `as.Json`. */
export function lowerFrom(
  this: Conversion,
  guard: AnyGuard,
  planner: Planner,
): Node {
  const { source, convert, complete, marked } = this as From;
  const isSourceRecursive = readsRecursively(source);
  // What the user's function makes is no text of the source.
  const result = planner.for({ isResult: !!planner.track }).slotOf(guard);
  return {
    kind: "from",
    source: within(planner.slotOf(source)),
    isSourceRecursive,
    convert,
    complete,
    isTracked: !!planner.track,
    isDirect: !planner.track && !isSourceRecursive && !complete,
    result,
    ofPrimitive: oneLevelDown(guard, result.node),
    mayBeNone: later(() => hasOptional(marked) || !!fallbackOf(marked)),
    newReader,
  };
}
