import type { Program } from "../_core/code/program.ts";
import type { PartPlan } from "../_core/code/reader_plan.ts";
import { inMask } from "../_core/guard/mask.ts";
import { formOf } from "../_core/guard/part.ts";
import { inlineTest } from "./_inline.ts";

/** An expression for whether `parse` can keep the value of the variable `v` as it is, with no reader. */
export function finishedTest(
  program: Program,
  { guard, isPlain, mask, check }: PartPlan,
  v: string,
): string {
  const inline = isPlain && inlineTest(program, formOf(guard), v);
  if (inline) return `(${inline})`;
  if (check) return `${program.constant(check)}(${v})`;
  return mask ? `${program.constant(inMask)}(${v}, ${mask})` : "false";
}
