// The readers of `parse` for objects and arrays, written out as code.
import { Program } from "../_core/code/program.ts";
import type {
  ArrayPlan,
  Markers,
  ObjectPlan,
  PartPlan,
} from "../_core/code/reader_plan.ts";
import { inMask } from "../_core/guard/mask.ts";
import { formOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { inlineTest } from "./_inline.ts";
import { link } from "./_link.ts";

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

/** Statements that put `x[key]` in the variable `v`, or `REFUSED` if it cannot be read, and in `ok` whether it is finished. */
function fetchCode(
  program: Program,
  { guard, isPlain, mask, check }: PartPlan,
  key: string,
  v: string,
  refused: string,
): string {
  const inline = isPlain ? inlineTest(program, formOf(guard), v) : undefined;
  const isFinished = inline ??
    (check
      ? `${program.constant(check)}(${v})`
      : `${program.constant(inMask)}(${v}, ${mask})`);
  return `let ${v} = ${refused}; ok = false;
try { ${v} = x[${key}]; ok = ${v} !== undefined && ${isFinished}; } catch {}`;
}

export function generateObjectReader<R>(
  plan: ObjectPlan,
  markers: Markers,
): R | undefined {
  const program = new Program(),
    c = (value: unknown): string => program.constant(value);
  const refused = c(markers.REFUSED), absent = c(markers.ABSENT);
  const reads: string[] = [], first: string[] = [], later: string[] = [];
  for (const [i, field] of plan.fields.entries()) {
    const { slot } = field, key = c(field.key), v = "v" + i;
    reads.push(`${fetchCode(program, slot, key, v, refused)}
if (!ok) {
  if (${v} === undefined) try { if (!(${key} in x)) ${v} = ${absent}; } catch { ${v} = ${refused}; }
  if (${v} === ${refused}) ${c(markers.refuseUnread)}(walk);
  else if (${v} === undefined || ${v} === ${absent}) ${v} = ${
      c(slot.readMissing)
    }(${v}, walk);
  else ${v} = ${c(slot.readPresent)}(${v}, walk);
  if (${v} === ${refused} && walk.isFull(refusal = ${
      c(plan.addField)
    }(refusal, x, ${c(field)}, walk))) return walk.refuse(refusal);
}`);
    if (!later.length && isAlwaysThere(field.guard)) {
      first.push(`${program.propertyName(field.key)}: ${v}`);
    } else later.push(`if (${v} !== ${absent}) copy[${key}] = ${v};`);
  }
  const body = `let ok = false, refusal;
try { ok = typeof x === "object" && x !== null && x.constructor === Object && !Array.isArray(x); } catch {}
if (!ok && (refusal = ${c(plan.refusalOf)}(x))) return walk.refuse(refusal);
${reads.join("\n")}
const copy = { ${first.join(", ")} };
${later.join("\n")}
return ${plan.mustFinish} || refusal || walk.isWeighing ? ${
    c(plan.finish)
  }(x, copy, refusal, walk) : copy;`;
  return program.finish(program.define("x, walk", body), link);
}

/** At a fault or an `undefined`, the code leaves the rest of the array to the plain reader. */
export function generateArrayReader<R>(
  { lists, slot, readOn }: ArrayPlan,
  markers: Markers,
): R | undefined {
  const program = new Program(),
    c = (value: unknown): string => program.constant(value);
  const refused = c(markers.REFUSED);
  const fits = lists.map(({ min, max }) =>
    `length >= ${min} && length <= ${max}`
  );
  const body = `let ok, length = NaN;
try { if (Array.isArray(x)) length = +x.length; } catch {}
if (!(${fits.join(" && ")})) return ${c(readOn)}(x, walk);
const copy = new Array(length);
for (let i = 0; i < length; i++) {
${fetchCode(program, slot, "i", "v", refused)}
if (!ok) {
  if (v === undefined) return ${c(readOn)}(x, walk, copy.slice(0, i));
  v = v === ${refused} ? ${c(markers.refuseUnread)}(walk) : ${
    c(slot.readPresent)
  }(v, walk);
  if (v === ${refused}) return ${c(readOn)}(x, walk, copy.slice(0, i), true);
  if (v === ${c(markers.ABSENT)}) v = undefined;
}
copy[i] = v;
}
return copy;`;
  return program.finish(program.define("x, walk", body), link);
}
