import type { Description } from "../_core/guard/description.ts";
import { rename } from "../_core/guard/named.ts";

/** The part of a description for a mark whose finished values nothing can tell. `advice` says how to get a guard that can. */
export function parseOnly(
  mark: string,
  advice: string,
): Pick<Description, "check" | "parseOnly"> {
  const message =
    `${mark} is for parse alone, and so is a guard that holds one: it cannot tell whether a value is finished. Use parse, tryParse, parserOf or toParser, or ${advice}`;
  return {
    check: () => true,
    parseOnly: {
      scope: (check) =>
        rename((): never => {
          throw new TypeError(message);
        }, check.name),
    },
  };
}
