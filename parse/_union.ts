import type { UnionForm } from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf } from "../_core/guard/part.ts";
import { arrayLength } from "../_core/reflect/arrays.ts";
import { canHaveFields, isObjectLike } from "../_core/reflect/objects.ts";
import { attempt, peek } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { alternativesOf, enters } from "../is/logic/_alternatives.ts";
import { Comparison } from "../is/logic/_closest.ts";
import { type Dispatch, dispatchOf, mayEnter } from "../is/logic/_dispatch.ts";
import { TagFinder } from "../is/logic/_tags.ts";
import {
  atOnce,
  type Pass,
  PENDING,
  type Reader,
  type Tally,
  type Walk,
} from "./_pass.ts";
import type { Demands, Dialect, Plan, Planner } from "./_plan.ts";
import { undoAmbiguous } from "./text/_ambiguity.ts";
import { wantsOf } from "./text/_wants.ts";

/** What one member of a union has made of a value. */
interface Draft {
  member: AnyGuard;
  value: unknown;
  tally: Tally;
}

/** The members that the tags of `x` leave, or `undefined` if a tag may be yet to be filled in or converted. */
function selectedBy(
  { members, tag }: Dispatch,
  x: unknown,
  isLiteral: boolean,
): readonly AnyGuard[] | undefined {
  if (!tag) return members;
  const value = peek(x, tag.key), next = tag.cases.get(value);
  if (value === undefined || !next && !isLiteral) return undefined;
  const selected = next ? selectedBy(next, x, isLiteral) : [];
  return selected && (members.length ? [...selected, ...members] : selected);
}

/** Whether some object may pass `member`. */
function takesObjects(member: AnyGuard): boolean {
  const form = formOf(member);
  return form.is === "literal"
    ? form.values.some(isObjectLike)
    : mayEnter(form);
}

/** How many of the keys of `x` a draft has kept. */
function keptCount({ value }: Draft, x: object): number {
  if (value === x) return Number.MAX_SAFE_INTEGER;
  if (!canHaveFields(value)) return 0;
  return attempt(
    (x) => Reflect.ownKeys(value).filter((key) => key in x).length,
    x,
  ) || 0;
}

/** Positive if `a` keeps more of `x` than `b`: of its own keys, or else of those further inside. */
function leadOf(a: Draft, b: Draft, x: object): number {
  return keptCount(a, x) - keptCount(b, x) || b.tally.drops - a.tally.drops;
}

/**
 * The first of the drafts that keep the most of `x` and edit the least. A
 * result is its own truest draft, which is why a second parse changes nothing.
 */
function truestOf(drafts: Draft[], x: object): Draft {
  return drafts.reduce((best, next) =>
    (leadOf(next, best, x) || best.tally.edits - next.tally.edits) > 0
      ? next
      : best
  );
}

/** The plan for a value that one union or more is among the guards of. `shapeOf` plans for it once a member is chosen. */
export function planUnion(
  demands: Demands,
  shapeOf: Planner,
  dialect: Dialect,
): Plan {
  const union = demands.unions[0]!, { isRecursive } = demands;
  const others = [...demands.guards].filter((guard) => guard !== union);
  const alternatives = alternativesOf((formOf(union) as UnionForm).members)
    .filter(takesObjects);
  // A primitive is its own copy, so with one member left there is nothing to choose.
  if (alternatives.length < 2) return shapeOf([...alternatives, ...others]);

  const finder = new TagFinder(), dispatch = dispatchOf(alternatives, finder);
  const isLiteral = !dialect.text && !dialect.nullIsAbsent;
  const readers = new Map<AnyGuard, Plan>();
  const readerOf = (member: AnyGuard): Reader | undefined =>
    obtain(readers, member, () => shapeOf([member, ...others])).read;

  function mayTake(member: AnyGuard, x: object, pass: Pass): boolean {
    return enters(member, x) || pass.passes(member, x) ||
      dialect.text && arrayLength(x) >= 0 &&
        wantsOf(formOf(member)).includes("list");
  }

  /** The draft to explain when no member has passed. */
  function closestOf(
    drafts: Draft[],
    x: object,
    pass: Pass,
  ): Draft | undefined {
    const hasOwnTags = ({ member, value }: Draft): boolean =>
      [...finder.tagsOf(member)].every(([key, values]) =>
        values.has(peek(value, key))
      );
    const entering = drafts.filter(({ member }) => enters(member, x));
    if (!entering.length) return undefined;
    const { member } = new Comparison(pass, finder).closest(
      entering.map(({ member }) => member),
      x,
    );
    return entering.find((draft) =>
      member ? draft.member === member : hasOwnTags(draft)
    );
  }

  function refuse(drafts: Draft[], x: object, pass: Pass): unknown {
    const draft = closestOf(drafts, x, pass);
    if (!draft) return pass.fail(x);
    pass.add(draft.tally);
    // It may pass once its cycle is closed, of which the guard will judge.
    if (draft.tally.cycles) return draft.value;
    // Without the keys that it dropped it may suit another member, and show no fault.
    const hidesFault = !draft.tally.failures && pass.passes(union, draft.value);
    return pass.fail(hidesFault ? x : draft.value);
  }

  function* choose(
    candidates: readonly AnyGuard[],
    x: object,
    pass: Pass,
  ): Walk {
    const { isWeighed } = pass, passed: Draft[] = [], refused: Draft[] = [];
    // Those that pass the other guards for the value too.
    const fitting: Draft[] = [];
    pass.isWeighed = true;
    for (const member of candidates) {
      const outer = pass.branch(), read = readerOf(member);
      let value = read ? read(x, pass) : x;
      if (value === PENDING) value = yield;
      const { tally } = pass;
      pass.tally = outer;
      // A draft that leads back to an unfinished one cannot be judged yet.
      const judged = tally.cycles ? x : value, draft = { member, value, tally };
      if (tally.failures || !pass.passes(member, judged)) {
        refused.push(draft);
        continue;
      }
      passed.push(draft);
      if (!others.every((guard) => pass.passes(guard, judged))) continue;
      fitting.push(draft);
      if (!tally.drops && !tally.edits && !tally.cycles) break;
    }
    pass.isWeighed = isWeighed;
    if (!passed.length) return refuse(refused, x, pass);
    const best = truestOf(fitting.length ? fitting : passed, x);
    pass.add(best.tally);
    if (dialect.text && best.tally.edits) {
      for (const rival of fitting) {
        if (rival === best || leadOf(best, rival, x)) continue;
        undoAmbiguous(x, best.value, rival.value, pass);
      }
    }
    return best.value;
  }

  const read: Reader = (x, pass) => {
    if (!isObjectLike(x)) return x;
    const selected = selectedBy(dispatch, x, isLiteral) ?? alternatives;
    const candidates = selected.filter((member) => mayTake(member, x, pass));
    // It must not pass uncopied, should a getter show the guard another tag.
    if (!candidates.length) return pass.fail(x);
    // Any other draft must be judged, as it may suit a member that `x` does not.
    if (selected.length === 1) {
      const read = readerOf(candidates[0]!);
      return read ? read(x, pass) : x;
    }
    const steps = choose(candidates, x, pass);
    return isRecursive ? pass.once(read, x, steps) : atOnce(steps);
  };
  return { read };
}
