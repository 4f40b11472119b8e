// The reader of `parse` for an object, written out as code.
import { Program } from "../_core/code/program.ts";
import type {
  FieldPlan,
  Markers,
  ObjectPlan,
} from "../_core/code/reader_plan.ts";
import { inMask } from "../_core/guard/mask.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { finishedTest } from "./_finished.ts";
import { link } from "./_link.ts";

/** Each key that may be absent doubles the ways to write the copy out whole, which is quicker than to add a key. */
const MAX_WRITTEN_OUT = 2;

/** Whether a guard surely refuses `undefined`, so that its key is in every copy. */
function isAlwaysThere(guard: AnyGuard): boolean {
  const form = formOf(guard);
  if (form.is === "literal") return !form.values.includes(undefined);
  if (form.is === "union") return form.members.every(isAlwaysThere);
  if (form.is === "refine") return isAlwaysThere(form.inner);
  return !["any", "opaque", "not", "optional", "intersection"].includes(
    form.is,
  );
}

/** The code for one field, whose value is in a variable of its own. */
interface FieldCode {
  /** Fetches the value, and breaks off if that shows a fault. It calls none of the user's code but getters. */
  fetch: string;
  /** Has the value read, if that is still to do. */
  settle: string;
}

function fieldCode(
  program: Program,
  plan: ObjectPlan,
  markers: Markers,
  field: FieldPlan,
  v: string,
  isHopeful: boolean,
): FieldCode {
  const c = (value: unknown): string => program.constant(value);
  const { key, guard, slot } = field, absent = c(markers.ABSENT);
  const isFilled = plan.isFilled(field);
  const isNeeded = isHopeful && !isFilled && isAlwaysThere(guard);
  const mayLack = !isFilled && inMask(undefined, partOf(guard).mask);
  const isJudged = isHopeful && plan.isLiteral && slot.isPlain;

  const isFinished = finishedTest(program, slot, v);
  const ifPresent = isJudged
    ? `if (!${isFinished}) break fetch;`
    : `${v}Ok = ${isFinished};`;
  const ifMissing = isNeeded
    ? "break fetch;"
    : `if (!(${c(key)} in x)) ${v} = ${absent};`;
  const fetch = `${v} = x[${c(key)}];
if (${v} === undefined) { ${ifMissing} } else { ${ifPresent} }`;

  const readBy = (reader: unknown): string =>
    `if ((${v} = ${c(reader)}(${v}, walk)) === ${c(markers.REFUSED)} &&
walk.isFull(refusal = ${c(plan.addField)}(refusal, x, ${
      c(field)
    }, walk))) return walk.refuse(refusal);`;
  const settlePresent = isJudged
    ? ""
    : `if (!${v}Ok) { ${readBy(slot.readPresent)} }`;
  const settleMissing = mayLack ? "" : readBy(slot.readMissing);
  const settle = isNeeded || !settlePresent && !settleMissing
    ? settlePresent
    : `if (${v} === undefined || ${v} === ${absent}) { ${settleMissing} } else { ${settlePresent} }`;
  return { fetch, settle };
}

/** Statements that make `copy` of the fields' variables. */
function copyCode(
  program: Program,
  fields: readonly FieldPlan[],
  absent: string,
): string {
  const doubtful = fields.flatMap(({ guard }, i) =>
    isAlwaysThere(guard) ? [] : i
  );
  function literalOf(
    end: number,
    [at, ...later]: number[],
    lacking: number[],
  ): string {
    if (at !== undefined) {
      return `v${at} === ${absent} ? ${
        literalOf(end, later, [...lacking, at])
      } : ${literalOf(end, later, lacking)}`;
    }
    const entries = fields.slice(0, end).flatMap(({ key }, i) =>
      lacking.includes(i) ? [] : `${program.propertyName(key)}: v${i}`
    );
    return `{ ${entries.join(", ")} }`;
  }
  const end = doubtful[MAX_WRITTEN_OUT] ?? fields.length;
  const additions = fields.slice(end).map(({ key }, i) =>
    `if (v${end + i} !== ${absent}) copy[${program.constant(key)}] = v${
      end + i
    };`
  );
  return `const copy = ${
    literalOf(end, doubtful.slice(0, MAX_WRITTEN_OUT), [])
  };
${additions.join("\n")}`;
}

/**
 * The code first fetches all fields, and tests those that need no reader. If
 * that shows a fault, or `x` is no ordinary object, it leaves `x` to
 * `otherwise`. So a good value meets no code that only a bad one needs.
 * Unless it `isHopeful`, it reads on past a fault.
 *
 * For `{ id: is.Number, tags: is.ArrayOf(is.String) }` it comes to:
 *
 *     fetch: try {
 *       v0 = x.id; if (typeof v0 !== "number") break fetch;
 *       v1 = x.tags; if (v1 === undefined) break fetch;
 *       isFetched = true;
 *     } catch {}
 *     if (!isFetched) return otherwise(x, walk);
 *     if ((v1 = readTags(v1, walk)) === REFUSED) refusal = addField(…);
 *     const copy = { id: v0, tags: v1 };
 */
function generateReader<R>(
  plan: ObjectPlan,
  markers: Markers,
  isHopeful: boolean,
  otherwise: unknown,
): R | undefined {
  const program = new Program(), { fields } = plan;
  const codes = fields.map((field, i) =>
    fieldCode(program, plan, markers, field, "v" + i, isHopeful)
  );
  const variables = fields.map((_, i) => `, v${i}, v${i}Ok`).join("");
  const body = `let isFetched = false, refusal${variables};
fetch: try {
if (typeof x !== "object" || x === null || (x.constructor ?? Object) !== Object || Array.isArray(x)) break fetch;
${codes.map(({ fetch }) => fetch).join("\n")}
isFetched = true;
} catch {}
if (!isFetched) return ${program.constant(otherwise)}(x, walk);
${codes.map(({ settle }) => settle).join("\n")}
${copyCode(program, fields, program.constant(markers.ABSENT))}
return ${plan.mustFinish} || refusal || walk.isWeighing ? ${
    program.constant(plan.finish)
  }(x, copy, refusal, walk) : copy;`;
  return program.finish(program.define("x, walk", body), link);
}

/** The code for a value with a fault is written when the first such comes. */
export function generateObjectReader<R>(
  plan: ObjectPlan,
  markers: Markers,
): R | undefined {
  type Read = (x: unknown, walk: unknown) => unknown;
  let readFaulty: Read | undefined;
  const otherwise: Read = (x, walk) => {
    readFaulty ??= generateReader(plan, markers, false, plan.read) ??
      plan.read as Read;
    return readFaulty(x, walk);
  };
  return generateReader(plan, markers, true, otherwise);
}
