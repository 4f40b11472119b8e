import { arrayLength, distinct } from "../reflect/arrays.ts";
import {
  attach,
  type Description,
  descriptionOf,
} from "../guard/description.ts";
import type { Fault, Report } from "./fault.ts";
import { receivedOf } from "./received.ts";
import type { AnyGuard } from "../types/predicate.ts";

/** The faults of a `value` that `root` has refused: at least one, at most `room`. */
export const faultsOf = (
  root: AnyGuard,
  value: unknown,
  room: number,
): Fault[] => {
  const faults: Fault[] = [];

  const visit = (
    guard: AnyGuard,
    x: unknown,
    path: PropertyKey[],
  ): void => {
    // A foreign function's name would change under minification, so it is not shown.
    const description: Description = descriptionOf(guard) ??
      { kind: "a valid value" };
    const before = faults.length;
    const add: Report["add"] = (fault) => {
      const received = receivedOf(x);

      if (room > 0) {
        faults.push({
          code: received === "unreadable"
            ? received
            : description.code ?? "invalid_type",
          expected: description.expected ?? description.kind.toLowerCase(),
          received,
          ...fault,
          path: [...path, ...fault.path ?? []],
        });
      }
      return --room > 0;
    };
    const field: Report["field"] = (part, key) => {
      let value, missing;
      try {
        value = (x as Record<PropertyKey, unknown>)[key];
        missing = value === undefined && !Array.isArray(x) &&
          !(key in (x as object));
      } catch {
        return add({
          code: "unreadable",
          path: [key],
          expected: "a valid value",
          received: "unreadable",
        });
      }
      if (!part(value)) {
        visit(part, value, [...path, key]);
        if (missing) faults.at(-1)!.code = "missing_key";
      }
      return room > 0;
    };
    // Explained here, and not beside `ArrayOf`, to keep it out of bundles that only guard.
    if (description.items) {
      const [item, min, max, uniqueBy] = description.items,
        length = arrayLength(x)!;
      if (length < min || length > max) {
        add({
          code: "invalid_length",
          expected: `length ${length < min ? ">= " + min : "<= " + max}`,
        });
      }
      const each = uniqueBy
        ? attach<AnyGuard>(distinct(item, uniqueBy), {
          kind: "unique item",
          code: "not_unique",
          inner: item,
        })
        : item;
      for (let i = 0; i < length && field(each, i); i++);
    }
    if (description.inner && !description.inner(x)) {
      visit(description.inner, x, path);
    }
    description.explain?.(x, {
      add,
      field,
      trial: (part, x) => part(x) ? [] : faultsOf(part, x, room),
    });
    if (before === faults.length) add({});
  };
  visit(root, value, []);
  return faults;
};
