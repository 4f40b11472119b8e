import { need } from "./need.ts";

/** Checks the bounds given to the builder `name`. */
export function needLengths(name: string, min: number, max: number): void {
  need(
    min >= 0 && min <= max && !(min % 1 || max % 1),
    name,
    "whole 0 <= minLength <= maxLength",
  );
}
