import { assert, assertEquals } from "@std/assert";
import { describeGuard, type Predicate } from "@proven/is";
import { compile } from "@proven/is/compile";
import { type ParseOptions, tryParse } from "@proven/is/parse";
import { Dice } from "./dice.ts";
import { type Case, Cases, type Features, spelled } from "./random_parsing.ts";

type Guard = Predicate<unknown>;

export const GUARDS = 400, VALUES = 8;

/** Holds `law` for random guards, plain and compiled, on JSON. Enough values must pass, and enough fail. */
export function forAll(
  features: Features,
  law: (guard: Guard, x: unknown, each: Case, cases: Cases) => boolean,
): void {
  const seen = { passed: 0, failed: 0 };
  for (let seed = 1; seed <= GUARDS; seed++) {
    const cases = new Cases(new Dice(seed * 7919), features);
    const each = cases.any(1 + seed % 3);
    const guards = [each.guard, compile(each.guard)];
    for (let i = 0; i < VALUES; i++) {
      const json = JSON.stringify(each.value() ?? null);
      try {
        for (const guard of guards) {
          seen[
            law(guard, JSON.parse(json), each, cases) ? "passed" : "failed"
          ]++;
        }
      } catch (error) {
        const about = `seed ${seed}: ${describeGuard(each.guard)} on ${json}`;
        throw new Error(`${about}\n${error}`, { cause: error });
      }
    }
  }
  assert(Math.min(seen.passed, seen.failed) > GUARDS, JSON.stringify(seen));
}

/** The first law: the result passes the guard, plain and compiled alike, and the input stays as it was. */
export function assertResultsPass(
  features: Features,
  options: ParseOptions,
  spell: (x: unknown) => unknown,
): void {
  forAll(features, (guard, json, each) => {
    const x = spell(json), before = JSON.stringify(x);
    const result = tryParse(x, guard, options);
    assertEquals(JSON.stringify(x), before, "the input");
    assertEquals(result, tryParse(x, each.guard, options), "compiled");
    assert(result.ok ? guard(result.value) : result.issues.length);
    return result.ok;
  });
}

/** The fields of an object as a form names them. */
function named(x: unknown): unknown {
  const entriesOf = (name: string, part: unknown): [string, unknown][] =>
    Object(part) !== part ? [[name, part]] : Object.entries(part as object)
      .flatMap(([key, each]) =>
        entriesOf(name ? `${name}[${key}]` : key, each)
      );
  const isObject = Object(x) === x && !Array.isArray(x);
  return isObject ? Object.fromEntries(entriesOf("", x)) : x;
}

/** The options for each source, and how that spells JSON. */
export const SOURCES: [ParseOptions, (x: unknown) => unknown][] = [
  [{}, (x) => x],
  [{ from: "text" }, spelled],
  [{ from: "form" }, (x) => named(spelled(x))],
  [{ from: "env" }, spelled],
];
