import { need } from "../guard/need.ts";

export const MAX_ISSUES = 100;

/** The `maxIssues` that the function `name` was given, or its default. */
export function needLimit(name: string, max: number = MAX_ISSUES): number {
  need(
    max >= 1 && Math.floor(max) === max,
    name,
    "a whole maxIssues of at least 1",
  );
  return max;
}
