import type { UnionForm } from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf } from "../_core/guard/part.ts";
import {
  canHaveFields,
  isObjectLike,
  tagOf,
} from "../_core/reflect/objects.ts";
import { attempt, peek } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { alternativesOf, enters } from "../is/logic/_alternatives.ts";
import { Comparison } from "../is/logic/_closest.ts";
import { type Dispatch, dispatchOf, mayEnter } from "../is/logic/_dispatch.ts";
import { TagFinder } from "../is/logic/_tags.ts";
import type { Pass, Reader } from "./_pass.ts";
import type { Demands, Dialect, Plan, Planner } from "./_plan.ts";

/** What one member of a union has made of a value. */
interface Draft {
  member: AnyGuard;
  value: unknown;
  conversions: number;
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

/** How many of the keys of `x` a draft has kept. */
function keptCount({ value }: Draft, x: object): number {
  if (!canHaveFields(value)) return 0;
  return attempt(
    (x) => Object.keys(value).filter((key) => key in x).length,
    x,
  ) || 0;
}

/** Whether `later` keeps more of `x` than `earlier`, or as much with less converted. */
function isTruer(later: Draft, earlier: Draft, x: object): boolean {
  return (keptCount(later, x) - keptCount(earlier, x) ||
    earlier.conversions - later.conversions) > 0;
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
    .filter((member) => mayEnter(formOf(member)));
  // A primitive is its own copy, so with one member left there is nothing to choose.
  if (alternatives.length < 2) return shapeOf([...alternatives, ...others]);

  const finder = new TagFinder(), dispatch = dispatchOf(alternatives, finder);
  const isLiteral = !dialect.text && !dialect.nullIsAbsent;
  const readers = new Map<AnyGuard, Plan>();
  const readerOf = (member: AnyGuard): Reader | undefined =>
    obtain(readers, member, () => shapeOf([member, ...others])).read;

  function candidatesFor(x: object, pass: Pass): readonly AnyGuard[] {
    const selected = selectedBy(dispatch, x, isLiteral) ?? alternatives;
    if (selected.length < 2) return selected;
    const handsOn = (member: AnyGuard): boolean =>
      !enters(member, x) && pass.passes(member, x);
    // An object guard takes a `Date` too, but would make `{}` of it.
    const isBuiltIn = canHaveFields(x) && attempt(tagOf, x) !== "Object";
    const keeper = isBuiltIn && selected.find(handsOn);
    return keeper
      ? [keeper]
      : selected.filter((member) =>
        enters(member, x) || handsOn(member) ||
        dialect.text && formOf(member).is === "collection"
      );
  }

  /** The draft to explain when no member has passed. */
  function closestOf(drafts: Draft[], x: object, pass: Pass): unknown {
    const hasOwnTags = ({ member, value }: Draft): boolean =>
      [...finder.tagsOf(member)].every(([key, values]) =>
        values.has(peek(value, key))
      );
    const entering = drafts.filter(({ member }) => enters(member, x));
    if (!entering.length) return x;
    const { member } = new Comparison(pass, finder).closest(
      entering.map(({ member }) => member),
      x,
    );
    const draft = entering.find((draft) =>
      member ? draft.member === member : hasOwnTags(draft)
    );
    return draft ? draft.value : x;
  }

  /** Takes the first member whose draft passes. One that had to change something yields to a truer one. */
  function choose(
    candidates: readonly AnyGuard[],
    x: object,
    pass: Pass,
    madeBy?: AnyGuard,
  ): unknown {
    const { failures, cycles } = pass, refused: Draft[] = [];
    let best: Draft | undefined;
    for (const member of candidates) {
      const { conversions, defaults } = pass,
        read = member !== madeBy && readerOf(member);
      const draft = {
        member,
        value: read ? read(x, pass) : x,
        conversions: pass.conversions - conversions,
      };
      // A draft that leads back to an unfinished one cannot be judged yet.
      const judged = pass.cycles > cycles ? x : draft.value;
      const passes = pass.failures === failures && pass.passes(member, judged);
      pass.failures = failures;
      if (!passes) refused.push(draft);
      else if (!best || isTruer(draft, best, x)) best = draft;
      if (
        passes && pass.conversions === conversions && pass.defaults === defaults
      ) break;
    }
    if (!best) return pass.fail(closestOf(refused, x, pass));
    // The result may now suit an earlier member, as a second parse would find.
    const earlier = candidates.slice(0, candidates.indexOf(best.member));
    if (!earlier.length || pass.cycles > cycles || best.value === x) {
      return best.value;
    }
    const again = choose(
      [...earlier, best.member],
      best.value as object,
      pass,
      best.member,
    );
    pass.failures = failures;
    return again;
  }

  const read: Reader = (x, pass) => {
    if (!isObjectLike(x)) return x;
    const candidates = candidatesFor(x, pass);
    if (candidates.length < 2) {
      const read = candidates[0] && readerOf(candidates[0]);
      return read ? read(x, pass) : x;
    }
    if (!isRecursive) return choose(candidates, x, pass);
    const known = pass.recall(read, x);
    if (known) return known.value;
    const { failures } = pass, value = choose(candidates, x, pass);
    // A finished value is read as itself, so that trying it again does not copy it all again.
    for (const source of [x, value]) {
      pass.end(pass.begin(read, source, value, failures), value);
    }
    return value;
  };
  return { read };
}
