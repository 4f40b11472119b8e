import { misreads } from "../reflect/unreadable.ts";
import { attach, type Description } from "./description.ts";

/** Makes the guard of a description whose check calls those of `parts`, and is no other guard's. */
export function build<G>(
  description: Description,
  parts: readonly Description[],
): G {
  for (const part of parts) {
    description.recursion ??= part.recursion;
    description.parseOnly ??= part.parseOnly;
  }
  description.misreads = misreads;
  const { check } = description;
  const wrapper = description.parseOnly ?? description.recursion;
  return attach(wrapper?.scope(check) ?? check, description);
}
