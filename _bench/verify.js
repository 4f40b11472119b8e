// What a library must get right before a job is timed.
import { isDeepStrictEqual } from "node:util";

export class WrongVerdict extends Error {}

/** These calls refuse by throwing. */
const THROWING = ["ensure", "parse", "parseForm", "parseQuery"];

const asJson = (x) => JSON.parse(JSON.stringify(x));

export function verify({ call, fails = false, misses, result }, check, pool) {
  const accepts = (x) => {
    try {
      return !!check(x);
    } catch (error) {
      if (THROWING.includes(call)) return false;
      throw error;
    }
  };
  if (pool.some((x) => accepts(x) === fails)) {
    throw new WrongVerdict("gives a wrong verdict on an input");
  }
  if (misses(pool).some((x) => accepts(x) !== fails)) {
    throw new WrongVerdict("gives a wrong verdict on a near miss");
  }
  if (result && pool.some((x, i) => !isDeepStrictEqual(check(x), result(i)))) {
    throw new WrongVerdict("returns a wrong value");
  }
  if (call === "parse" || call === "standard") {
    const [x] = pool, more = (item) => ({ ...item, more: 1 });
    // V8 gives each spread a shape of its own, and a thousand shapes would slow a library down by chance.
    const copy = check(
      structuredClone(Array.isArray(x) ? x.map(more) : more(x)),
    );
    // As JSON, since Sury gives an absent key the value `undefined`.
    if (
      check(x) === x ||
      !isDeepStrictEqual(asJson(copy), asJson(result?.(0) ?? x))
    ) {
      throw new WrongVerdict("does not return a copy with the known keys");
    }
  }
}

export function verifyIssues({ issues }, issuesOf, pool) {
  const found = pool.map((x) => issuesOf(x).length).find((n) => n !== issues);
  if (found) throw new WrongVerdict(`lists ${found} of ${issues} issues`);
}
