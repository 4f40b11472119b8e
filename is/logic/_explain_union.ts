import { attach, descriptionOf } from "../../_core/guard/description.ts";
import type { Explainer, Fault, Report } from "../../_core/explain/fault.ts";
import { literalText } from "../../_core/guard/literal.ts";
import { canHaveFields } from "../../_core/reflect/objects.ts";
import { openTrial } from "../../_core/explain/trial.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { findTag, membersFor, type Tag } from "./_tag.ts";

/** The member itself, or what it stands for if it is a `Lazy`. */
function resolve(member: AnyGuard): AnyGuard {
  const target = descriptionOf(member)?.target;
  return target ? resolve(target()) : member;
}

/** How far into the value a fault lies: 0 if it is not even of the member's type, 1 if only that. */
function depthOf({ code, path, pending }: Fault): number {
  const isOfType = path.length
    ? code !== "missing_key"
    : !/^(invalid_(type|value|union)|unreadable)$/.test(code);
  return 3 * path.length + (pending ? 2 : isOfType ? 1 : 0);
}

/** How far a member got. */
const reachOf = (faults: readonly Fault[]): number =>
  faults.reduce((reach, fault) => Math.max(reach, depthOf(fault)), 0);

const choicesOf = (texts: string[]): string =>
  [...new Set(texts)].join(" | ") || "never";

/** Reports the member that got furthest, or else lists the choices. */
function reportFurthest(trials: Fault[][], report: Report): void {
  const reaches = trials.map(reachOf);
  const furthest = reaches.reduce((a, b) => Math.max(a, b), 0);
  const best = trials.filter((_, i) => reaches[i] === furthest).sort((a, b) =>
    a.length - b.length
  );
  if (furthest > 1 || best.length === 1) return void best[0]!.every(report.add);
  const faults = trials.flat();
  report.add({
    code: faults[0]?.code === "unreadable" ? "unreadable" : "invalid_union",
    expected: choicesOf(faults.map((fault) => fault.expected)),
  });
}

/** Explains a union whose guard looked at the tag `known`, if it has one. */
export function explainUnion(
  members: readonly AnyGuard[],
  known: Tag | undefined,
): Explainer {
  // Lazy members can be seen into only now.
  let late: [Tag | undefined] | undefined;
  return (x, report) => {
    const [tag] = late ??= [findTag(members.map(resolve))];
    const tried = known ? membersFor(known, x) ?? known.others : members;
    const trials = tried.map((member) => openTrial(member, x, report));
    const tooDeep = trials.find((faults) => faults[0]?.code === "too_deep");
    if (tooDeep) return tooDeep.every(report.add);
    if (!tag || !canHaveFields(x)) {
      const skipped = known && !canHaveFields(x)
        ? members.find((member) => !tried.includes(member))
        : undefined;
      return reportFurthest(
        skipped ? [report.trial(skipped, x), ...trials] : trials,
        report,
      );
    }
    const trialsOf = (guards: readonly AnyGuard[]): Fault[][] =>
      trials.filter((_, i) => guards.includes(resolve(tried[i]!)));
    const selected = trialsOf(
      membersFor(tag, x)?.filter((member) => !tag.others.includes(member)) ??
        [],
    );
    if (selected.length) return reportFurthest(selected, report);
    const others = trialsOf(tag.others);
    if (others.some(reachOf)) return reportFurthest(others, report);
    const expected = choicesOf([...tag.members.keys()].map(literalText));
    report.field(
      attach(() => false, { kind: "Tag", code: "invalid_value", expected }),
      tag.key,
    );
  };
}
