import {
  type Conversion,
  conversionOf,
  type Converted,
  type From,
  sourceOf,
} from "../../_core/guard/conversion.ts";
import { isPlain } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { namedGuardsAt } from "./_alternatives.ts";

/** The outermost `as.From` of a guard that has one, and the guard for what that makes. */
function fromOf(guard: AnyGuard): [From, AnyGuard] {
  const own = conversionOf(guard)!, inner = own.takeOff(guard);
  return own.is === "from" ? [own, inner] : fromOf(inner);
}

/** Stands for two different functions. With one left out, a sender could supply what that is meant to make. */
function refuseRivals(): Converted {
  const reason = "has more than one as.From in an intersection";
  return { fault: { code: "custom", reason } };
}

/** What a conversion has `made`, with the keys of `sent` that only `others` declare, since its source has dropped those. */
function withKeysFor(
  others: readonly AnyGuard[],
  converted: AnyGuard,
  made: unknown,
  sent: unknown,
): unknown {
  if (!isPlain(made) || !isPlain(sent)) return made;
  const entries = Object.entries(sent).filter(([key]) =>
    !namedGuardsAt(converted, key).length &&
    others.some((guard) => namedGuardsAt(guard, key).length)
  );
  return { ...Object.fromEntries(entries), ...made };
}

/**
 * In an intersection, a member's conversion serves all members. This gives the
 * first one, if any has one, and the guards for what it makes. Guards that
 * hand their value to an `as.From` must have been opened.
 */
export function hoistConversion(
  guards: readonly AnyGuard[],
): [Conversion, AnyGuard[]] | undefined {
  const first = guards.find(conversionOf);
  if (!first) return undefined;
  const conversion = conversionOf(first)!, inner = conversion.takeOff(first);
  const others = guards.filter((guard) => guard !== first);
  if (conversion.is !== "from" || !others.length) {
    return [conversion, guards.map((guard) => guard === first ? inner : guard)];
  }
  const plain = others.filter((guard) => !sourceOf(guard));
  const rivals = others.filter(sourceOf).map(fromOf);
  const convert =
    rivals.every(([{ convert }]) => convert === conversion.convert)
      ? conversion.convert
      : refuseRivals;
  const complete = (made: unknown, sent: unknown): unknown => {
    const own = conversion.complete?.(made, sent) ?? made;
    return attempt((own) => withKeysFor(plain, inner, own, sent), own) || own;
  };
  return [{ ...conversion, convert, complete }, [
    inner,
    ...plain,
    ...rivals.map(([, inner]) => inner),
  ]];
}
