// What a library must get right before a job is timed.
import { isDeepStrictEqual } from "node:util";

export class WrongVerdict extends Error {}

/** These calls refuse by throwing. */
const THROWING = ["ensure", "parse"];

export function verify({ call, fails = false, misses }, check, pool) {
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
  if (call === "parse") {
    const [x] = pool, more = (item) => ({ ...item, more: 1 });
    const copy = check(Array.isArray(x) ? x.map(more) : more(x));
    if (check(x) === x || !isDeepStrictEqual(copy, x)) {
      throw new WrongVerdict("does not return a copy with the known keys");
    }
  }
}
