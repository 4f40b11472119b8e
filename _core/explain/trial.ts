import type { Fault, Report } from "./fault.ts";
import type { AnyGuard } from "../types/predicate.ts";

/** As `report.trial`, but looking through any `Lazy` that stands for `x` itself. */
export const openTrial = (
  guard: AnyGuard,
  x: unknown,
  report: Report,
): Fault[] =>
  report.trial(guard, x).flatMap((fault) =>
    fault.pending && !fault.path.length
      ? openTrial(fault.pending.guard, x, report)
      : fault
  );
