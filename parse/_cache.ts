import { descriptionOf } from "../_core/guard/description.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { needPart } from "../_core/guard/part.ts";
import { needSource, type Source } from "../_core/plan/planner.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { Parser } from "./_parser.ts";

/** The parsers that have been made for one guard. */
interface Parsers {
  ofValues: Parser | undefined;
  ofText: Map<Source, Parser>;
}

/** Our guards hold their parsers under this key, which spares each call a search of the `WeakMap`. */
const PARSERS: unique symbol = /* @__PURE__ */ Symbol("parsers");

const parsersByGuard = /* @__PURE__ */ new WeakMap<AnyGuard, Parsers>();

function findParser(name: string, guard: AnyGuard, from?: Source): Parser {
  needSource(name, from);
  needPart(guard, name);
  const parsers = obtain(
    parsersByGuard,
    guard,
    (): Parsers => ({ ofValues: undefined, ofText: new Map() }),
  );
  if (descriptionOf(guard)) {
    Reflect.defineProperty(guard, PARSERS, { value: parsers });
  }
  const make = (): Parser => new Parser(guard, { from });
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
  const parsers = (guard as { [PARSERS]?: Parsers })?.[PARSERS] ??
    parsersByGuard.get(guard);
  const known = from === undefined
    ? parsers?.ofValues
    : parsers?.ofText.get(from);
  return known ?? findParser(name, guard, from);
}
