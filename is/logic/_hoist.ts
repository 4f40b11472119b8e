import {
  type Conversion,
  conversionOf,
  sourceOf,
} from "../../_core/guard/conversion.ts";
import { isPlain } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { namedGuardsAt } from "./_alternatives.ts";

function withoutSources(guard: AnyGuard): AnyGuard {
  return sourceOf(guard)
    ? withoutSources(conversionOf(guard)!.takeOff(guard))
    : guard;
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
 * first one, if any has one, and the guards for what it makes.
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
  const complete = (made: unknown, sent: unknown): unknown => {
    const own = conversion.complete?.(made, sent) ?? made;
    return attempt((own) => withKeysFor(others, inner, own, sent), own) || own;
  };
  // Another member's source describes what was sent, and not what this one makes.
  return [{ ...conversion, complete }, [inner, ...others.map(withoutSources)]];
}
