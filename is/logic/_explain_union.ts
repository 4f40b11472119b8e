import { firstFault } from "../../_core/explain/explain.ts";
import {
  type Explainer,
  type Finding,
  type Inquiry,
  isMismatch,
  type Step,
  stepInto,
  UNREADABLE,
  type Visit,
} from "../../_core/explain/step.ts";
import { fromOf } from "../../_core/guard/conversion.ts";
import { delegatesOf } from "../../_core/guard/delegates.ts";
import type { Check } from "../../_core/guard/description.ts";
import type { Form } from "../../_core/guard/form.ts";
import { choicesOf } from "../../_core/guard/literal.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { isMessage } from "../../_core/guard/options.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { isTooDeep, tooDeepFault } from "../../_core/recursion/too_deep.ts";
import { sharedKeyLister } from "../../_core/reflect/keys.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { oneOf } from "../value/_one_of.ts";
import { alternativesOf, enters, namedGuardsAt } from "./_alternatives.ts";
import { Comparison } from "./_closest.ts";
import { knownCount } from "./_likeness.ts";
import { type Tag, TagFinder } from "./_tags.ts";

/** The message of a guard, or of the first that it hands its value to. */
function messageOf(guard: AnyGuard): Finding["message"] {
  const { form, marks } = partOf(guard);
  return marks?.message ?? delegatesOf(form).map(messageOf).find(isMessage);
}

/** What a tag's fault is worded by: a guard for its values, and the members' message for it. */
type TagRule = [guard: AnyGuard, message: Finding["message"]];

const TAG_RULES = /* @__PURE__ */ new WeakMap<Tag, TagRule>();

function ruleOf({ key, selected }: Tag): TagRule {
  const values = [...selected.keys()].filter((value) => value !== undefined);
  const message = [...selected.values()].flat()
    .flatMap((member) => namedGuardsAt(member, key))
    .map(messageOf).find(isMessage);
  return [oneOf("Tag", values, values), message];
}

function tagFault(tag: Tag, x: unknown): Step {
  const [guard, message] = obtain(TAG_RULES, tag, () => ruleOf(tag));
  const step = stepInto(guard, x, tag.key);
  if (!step.guard) return step;
  function edit(finding: Finding): void {
    (step as Visit).edit?.(finding);
    finding.message = message;
  }
  return { ...step, edit };
}

/** The message that all of `faults` have. Functions cannot be compared, so the first stands for all. */
function sharedMessage(faults: Finding[]): Finding["message"] {
  const first = faults[0]?.message;
  const isShared = faults.every(({ message }) =>
    message === first ||
    typeof message === "function" && typeof first === "function"
  );
  return isShared ? first : undefined;
}

/** One fault that lists what the members wanted. */
function choicesFault(faults: Finding[]): Step {
  const expected = choicesOf(faults.map((fault) => fault.expected));
  if (faults[0]?.code === "unreadable") return { ...UNREADABLE, expected };
  const real = faults.filter(({ part }) => !isBlank(part.form));
  const message = sharedMessage(real);
  if (faults.length && faults.every(({ rule }) => rule === "one_of")) {
    const limit = faults.flatMap((fault) => fault.limit);
    return { code: "invalid_union", rule: "one_of", limit, message, expected };
  }
  // Beside `null` or a blank, the one real choice says best what is wanted.
  const { rule = "invalid_union", limit }: Partial<Finding> = real.length === 1
    ? real[0]!
    : {};
  return { code: "invalid_union", rule, limit, message, expected };
}

/** Whether a guard of this form takes only what stands for no value. */
function isBlank(form: Form): boolean {
  if (form.is === "string") {
    return form.maxLength === 0 || form.format === "BlankString";
  }
  return form.is === "literal" &&
    form.values.every((value) =>
      value === null || value === undefined || value === ""
    );
}

/** The step into the member that the value is too deep for, or the closest of several. */
function tooDeepStep(
  members: readonly AnyGuard[],
  value: unknown,
  inquiry: Inquiry,
  finder: TagFinder,
): Step {
  const deep = members.filter((member) =>
    isTooDeep(partOf(member).check, value, inquiry)
  );
  const entering = deep.filter((member) => enters(member, value));
  // A part may pass by itself, which the run that explains the whole must not remember.
  const apart = { ...inquiry };
  if (deep[0]) partOf(deep[0]).recursion?.equip(apart);
  const closest = entering.length
    ? new Comparison(apart, finder).closest(entering, value).member
    : undefined;
  const guard = closest ?? deep.at(0);
  return guard ? { guard, value } : tooDeepFault();
}

/** The guard with the shape of what is sent for `guard`. That of an `as.From` says nothing of it. */
function sentShapeOf(guard: AnyGuard): AnyGuard | undefined {
  const from = fromOf(guard);
  if (!from) return guard;
  return from.isFinal ? sentShapeOf(from.source) : undefined;
}

/** Explains a refusal by the union of `members`, whose verdict `check` gives. */
export function explainUnion(
  members: readonly AnyGuard[],
  check: Check,
): Explainer {
  // Lazy members can be seen into only on first use.
  const alternatives = new Map<boolean, AnyGuard[]>();
  let finder: TagFinder | undefined;
  return (value, inquiry) => {
    inquiry.listKeys = sharedKeyLister(inquiry);
    const comparison = new Comparison(inquiry, finder ??= new TagFinder());
    if (isTooDeep(check, value, inquiry)) {
      return [tooDeepStep(members, value, inquiry, finder)];
    }
    const isSent = !!inquiry.finished;
    // Each member that enters the value, by the guard that it is compared as.
    const owners = new Map<AnyGuard, AnyGuard>(), others: AnyGuard[] = [];
    for (
      const guard of obtain(
        alternatives,
        isSent,
        () => alternativesOf(members, isSent),
      )
    ) {
      const shape = isSent ? sentShapeOf(guard) : guard;
      if (shape && isObjectLike(value) && enters(shape, value)) {
        obtain(owners, shape, () => guard);
      } else others.push(guard);
    }
    const entering = [...owners.keys()];
    const faults = others.map((guard) => firstFault(guard, value, inquiry));
    const sameType = others.filter((_, i) => !isMismatch(faults[i]!));
    const ofType = sameType.length > 1
      ? sameType.filter((guard) => !isBlank(formOf(guard)))
      : sameType;
    if (!entering.length) {
      return [
        ofType.length === 1
          ? { guard: ofType[0]!, value }
          : choicesFault(faults),
      ];
    }
    const { member, tag } = comparison.closest(entering, value);
    // An object guard enters a `Date` too, but knows nothing of it.
    if (
      ofType.length &&
      !knownCount(comparison.likenessOf(member ?? entering[0]!, value))
    ) {
      return [{ guard: ofType[0]!, value }];
    }
    return [
      member ? { guard: owners.get(member)!, value } : tagFault(tag, value),
    ];
  };
}
