import type {
  Conversion,
  Converted,
  From,
} from "../../_core/guard/conversion.ts";
import type { OpaqueForm } from "../../_core/guard/form.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { noteMapping } from "../../_core/plan/mapping.ts";
import type { MappedNode, Node } from "../../_core/plan/plan.ts";
import type { Planner } from "../../_core/plan/planner.ts";
import {
  isRefused,
  type Reader,
  type Readers,
} from "../../_core/plan/reader.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { readsRecursively } from "./_functions.ts";
import { lowerMerge } from "./_merge.ts";
import { markFinal, privateCopy } from "./_private_copy.ts";
import { refuseSource, sourceReading } from "./_source.ts";
import { within } from "./_within.ts";

/** For each walk that words its faults, what the functions have made, by function and value. */
const MADE = /* @__PURE__ */ new WeakMap<Walk, ListMap<Converted>>();

/** Calls `convert`, unless a value is being read again for which it has answered. */
function convertOnce(
  convert: MappedNode["convert"],
  value: unknown,
  x: unknown,
  walk: Walk,
): Converted {
  if (!walk.isBlaming) {
    const converted = convert(value);
    // Only what is read in a trial, which has room for one fault, may be read again.
    if (walk.room === 1) noteMapping(walk, convert, value, x, converted);
    return converted;
  }
  // Most trials are never read again, so their answers are sorted only now.
  const made = obtain(MADE, walk, () => new ListMap());
  for (; walk.mapped; walk.mapped = walk.mapped.earlier) {
    const { convert, given, converted } = walk.mapped;
    made.obtain([convert, given], () => converted);
  }
  const given = isObjectLike(value) ? x : value;
  return made.obtain([convert, given], () => convert(value));
}

/** The `progress` of generated code is what the source has made, and then what the function has. */
function newReader(this: MappedNode, readers: Readers): Reader {
  const { convert, isSourceRecursive } = this;
  const source = sourceReading(this, readers);
  const result = this.result && readers.linkTo(this.result);
  const isResultRecursive = this.result?.kind === "opaque";
  const merge = this.newMerge?.(readers);

  function finish(converted: Converted, x: unknown, walk: Walk): unknown {
    const { fault, more = [] } = converted;
    if (fault) return walk.refuseFor(x, [fault, ...more]);
    walk.changes.edits++;
    const value = merge ? merge(converted.value, x, walk) : converted.value;
    if (readers.isCareful) markFinal(value, walk);
    if (!result || isRefused(value)) return value;
    // The verdicts on parts that the function may have changed are remembered.
    walk.isUnproved ||= isResultRecursive && isObjectLike(value);
    return result.read(value, walk);
  }

  function convertFor(parsed: unknown, x: unknown, walk: Walk): Converted {
    const isShared = isSourceRecursive && readers.isCareful;
    const own = isShared ? privateCopy(parsed, x, walk) : parsed;
    return convertOnce(convert, own, x, walk);
  }

  return (x, walk, progress) => {
    if (progress) {
      return progress[1]
        ? finish(progress[1] as Converted, x, walk)
        : refuseSource(walk);
    }
    const { cycles } = walk.changes;
    let parsed = source.begin(x, walk)(x, walk);
    parsed = source.end(parsed, x, cycles, walk);
    if (isRefused(parsed)) return refuseSource(walk);
    return finish(convertFor(parsed, x, walk), x, walk);
  };
}

/** The `lower` of `as.Mapped`. In an intersection, `guard` stands for all members. */
export function lowerMapped(
  this: Conversion,
  guard: AnyGuard,
  planner: Planner,
): Node {
  const { source, convert, caller, beside } = this as From;
  const isChecked = beside || (formOf(guard) as OpaqueForm).result;
  const kind = partOf(guard).recursion ? "opaque" : "leaf";
  return {
    kind: "mapped",
    source: within(planner.slotOf(source)),
    isSourceRecursive: readsRecursively(source),
    convert,
    caller,
    result: isChecked ? { kind, guard } : undefined,
    newMerge: beside && lowerMerge(beside.others, planner),
    newReader,
  };
}
