import { descriptionOf } from "../_core/guard/description.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { needPart } from "../_core/guard/part.ts";
import type { Source } from "../_core/plan/planner.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { needSource, Parser } from "./_parser.ts";

/** The parsers that have been made for one guard. */
interface Parsers {
  guard: AnyGuard;
  ofValues: Parser | undefined;
  ofText: Map<Source, Parser>;
}

const PARSERS: unique symbol = /* @__PURE__ */ Symbol("parsers");

/** Our guards hold their parsers in their descriptions, as a `WeakMap` takes longer to ask than a small object to parse. */
interface Holder {
  [PARSERS]?: Parsers;
}

const foreignHolders = /* @__PURE__ */ new WeakMap<AnyGuard, Holder>();

function findParser(name: string, guard: AnyGuard, from?: Source): Parser {
  needSource(name, from);
  needPart(guard, name);
  const holder = descriptionOf(guard) as Holder | undefined ??
    obtain(foreignHolders, guard, (): Holder => ({}));
  // A mark copies the description of its guard, with all that it holds.
  if (holder[PARSERS]?.guard !== guard) {
    holder[PARSERS] = { guard, ofValues: undefined, ofText: new Map() };
  }
  const parsers = holder[PARSERS], make = () => new Parser(guard, { from });
  return from
    ? obtain(parsers.ofText, from, make)
    : parsers.ofValues ??= make();
}

/** The parser for what the function `name` was given, which is made once. */
export function parserFor(
  name: string,
  guard: AnyGuard,
  from: Source | undefined,
): Parser {
  const parsers = guard && (descriptionOf(guard) as Holder)?.[PARSERS];
  const known = parsers && parsers.guard === guard &&
    (from === undefined ? parsers.ofValues : parsers.ofText.get(from));
  return known || findParser(name, guard, from);
}
