import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Form } from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";

/** Knows which guards list an object's keys, as that takes time however soon they then fail. */
export class Listings {
  readonly #known = new Map<Form, boolean>();

  /** Whether `guard` may list some object's keys. A recursive one is taken to. */
  mayList(guard: AnyGuard | undefined): boolean {
    if (!guard) return false;
    const { form, recursion } = partOf(guard);
    return !!recursion || obtain(this.#known, form, () => this.#lists(form));
  }

  /** Whether two of a union's `members` may list the keys of one object. */
  mayRepeat(members: readonly AnyGuard[]): boolean {
    const kinds = members.filter((member) => this.mayList(member))
      .map((member) => formOf(member).is);
    // No value is entered both as an array and as an object.
    const isArrayAndObject = kinds.length === 2 && kinds.includes("array") &&
      (kinds.includes("object") || kinds.includes("record"));
    return kinds.length > 1 && !isArrayAndObject;
  }

  #lists(form: Form): boolean {
    const inAny = (guards: readonly (AnyGuard | undefined)[]): boolean =>
      guards.some((guard) => this.mayList(guard));
    switch (form.is) {
      case "record":
        return true;
      case "object":
        return !!form.strict || inAny(form.keys.map((key) => form.fields[key]));
      case "array":
        return this.mayList(form.item);
      case "tuple":
        return inAny([...form.head, form.rest, ...form.tail]);
      case "collection":
        return inAny([form.key, form.value]);
      case "any":
      case "type":
      case "literal":
      case "string":
      case "number":
      case "opaque":
      case "optional":
      case "union":
      case "intersection":
      case "refine":
      case "lazy":
      case "not":
        return inAny(delegatesOf(form));
    }
  }
}
