// The reader of `parse` for an array, written out as code.
import { Program } from "../_core/code/program.ts";
import type { ArrayPlan, Markers } from "../_core/code/reader_plan.ts";
import { roomFor } from "../_core/reflect/arrays.ts";
import { finishedTest } from "./_finished.ts";
import { link } from "./_link.ts";

/** At a wrong length or an `undefined`, the code leaves the rest of the array to the plain reader. */
export function generateArrayReader<R>(
  { lists, slot, readOn, addItem }: ArrayPlan,
  markers: Markers,
): R | undefined {
  const program = new Program(),
    c = (value: unknown): string => program.constant(value);
  const fits = lists.map(({ min, max }) =>
    `length >= ${min} && length <= ${max}`
  );
  const isFinished = finishedTest(program, slot, "v");
  const readItem = `${c(slot.readPresent)}(v, walk)`;
  const addFault = `${c(addItem)}(refusal, x, ${c(slot)}, i, walk)`;
  const body = `let refusal, length = NaN;
try { if (Array.isArray(x)) length = +x.length; } catch {}
if (!(${fits.join(" && ")})) return ${c(readOn)}(x, walk);
const copy = ${c(roomFor)}(length);
for (let i = 0; i < length; i++) {
let v, ok = false;
try { v = x[i]; ok = v !== undefined && ${isFinished}; } catch {}
if (!ok) {
  if (v === undefined) return ${c(readOn)}(x, walk, copy.slice(0, i), refusal);
  v = ${readItem};
  if (v === ${c(markers.REFUSED)} && walk.isFull(refusal = ${addFault})) break;
  if (v === ${c(markers.ABSENT)}) v = undefined;
}
copy[i] = v;
}
return refusal ? walk.refuse(refusal) : copy;`;
  return program.finish(program.define("x, walk", body), link);
}
