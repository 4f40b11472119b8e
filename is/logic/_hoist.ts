import {
  type Conversion,
  conversionOf,
  type Converted,
  type From,
  fromOf,
  isFinal,
  rivalsFault,
  sourceOf,
} from "../../_core/guard/conversion.ts";
import { isPlain } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { namedGuardsAt } from "./_alternatives.ts";
import type { Join } from "./_join.ts";

/** The outermost `as.From` of a guard that has one, and the guard for what that makes. */
function splitAtFrom(guard: AnyGuard): [From, AnyGuard] {
  const own = conversionOf(guard)!, inner = own.takeOff(guard);
  return own.is === "from" ? [own, inner] : splitAtFrom(inner);
}

/** The first guard with a conversion. One that changes text comes before an `as.Mapped`, whose value nothing converts. */
function firstToConvert(guards: readonly AnyGuard[]): AnyGuard | undefined {
  const converted = guards.filter(conversionOf), [first] = converted;
  if (!first || !isFinal(conversionOf(first))) return first;
  return converted.find((guard) => {
    const { is } = conversionOf(guard)!;
    return is !== "from" && is !== "catch";
  }) ?? first;
}

/** Whether `guard` is the same `as.Mapped` again, perhaps with other marks. */
function repeats(guard: AnyGuard, conversion: Conversion): boolean {
  return isFinal(conversion) && fromOf(guard)?.convert === conversion.convert;
}

/** Stands for two different functions. */
function refuseRivals(): Converted {
  return { fault: rivalsFault() };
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
  join: Join,
): [Conversion, AnyGuard[]] | undefined {
  const first = firstToConvert(guards);
  if (!first) return undefined;
  const conversion = conversionOf(first)!, inner = conversion.takeOff(first);
  const kept = guards.filter((guard) =>
    guard === first || !repeats(guard, conversion)
  );
  const others = kept.filter((guard) => guard !== first);
  const all = kept.map((guard) => guard === first ? inner : guard);
  if (!others.length) return [conversion, all];
  if (conversion.is === "catch" || isFinal(conversion)) {
    const { own = inner, others: earlier = [] } = conversion.beside ?? {};
    const beside = { own, others: join([earlier, others].flat()) };
    return [{ ...conversion, beside }, all];
  }
  if (conversion.is !== "from") return [conversion, all];
  const plain = others.filter((guard) => !sourceOf(guard));
  const rivals = others.filter(sourceOf).map(splitAtFrom);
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
