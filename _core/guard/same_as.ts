import type { Wording } from "../explain/fault.ts";
import type { Explainer, Finding } from "../explain/step.ts";
import type { AnyGuard } from "../types/predicate.ts";
import { respell } from "./alias.ts";
import { type Description, descriptionOf, type Marks } from "./description.ts";
import { fieldsOf, withFields } from "./fields.ts";
import { partOf } from "./part.ts";

/** Makes a guard that is `guard` in all but these parts of its description. It keeps `predObj`. */
export function sameAs(
  guard: AnyGuard,
  changes: Partial<Description>,
): AnyGuard {
  const part = descriptionOf(guard)
    ? partOf(guard)
    : { ...partOf(guard), kind: "Custom", expected: "a valid value" };
  return withFields(respell(part, changes), fieldsOf(guard));
}

/** The message that is `first`, or `then` where that has no text. */
export function eitherMessage(
  first: string | Wording | undefined,
  then: string | Wording | undefined,
): string | Wording | undefined {
  if (typeof first !== "function" || then === undefined || then === first) {
    return first ?? then;
  }
  return (fault) =>
    first(fault) ?? (typeof then === "function" ? then(fault) : then);
}

/** Gives `message` to a fault of the value itself. One from further inside wins, unless there is no value. */
export function messageEdit(
  message: string | Wording,
): (finding: Finding) => void {
  return (finding) => {
    const { path, shownAt = [], value, code } = finding;
    if (path.length !== shownAt.length) return;
    finding.message = value === undefined && code !== "custom"
      ? eitherMessage(message, finding.message)
      : eitherMessage(finding.message, message);
  };
}

/** Explains as `guard` does, with `message` in place of its own. */
function explainWith(guard: AnyGuard, message: string | Wording): Explainer {
  const edit = messageEdit(message);
  const unworded = partOf(guard).explain
    ? sameAs(guard, { explain: undefined })
    : guard;
  return (value) => [{ guard: unworded, value, edit }];
}

/** Makes a guard like `guard`, with these marks added to or put in place of its own. */
export function withMarks(guard: AnyGuard, added: Marks): AnyGuard {
  const { marks, explain, mask } = partOf(guard), { message } = added;
  return sameAs(guard, {
    marks: { ...marks, ...added },
    explain: message === undefined ? explain : explainWith(guard, message),
    // By a mask, `parse` would take the value for finished.
    mask: added.conversion ? undefined : mask,
  });
}

/** `made`, which was derived from `source`, with the marks of that but for its `id`. */
export function withMarksOf<G>(source: AnyGuard, made: AnyGuard): G {
  const { marks } = partOf(source);
  if (!marks) return made as G;
  const about = marks.about && { ...marks.about, id: undefined };
  return withMarks(made, { ...marks, about, named: undefined }) as G;
}
