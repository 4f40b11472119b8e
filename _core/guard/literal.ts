import { cut } from "../explain/message.ts";
import { isObjectLike } from "../reflect/objects.ts";

/** A primitive as code would spell it. */
export const literalText = (value: unknown): string =>
  typeof value === "string"
    ? JSON.stringify(cut(value, 50))
    : typeof value === "bigint"
    ? `${value}n`
    : isObjectLike(value)
    ? "a given object"
    : String(value);
