import type { Breach } from "../../_core/explain/step.ts";
import { safeLeaf, wordsOf } from "../../_core/guard/leaf.ts";
import type { Checked } from "../../_core/types/checked.ts";
import type { Inexact } from "../../_core/types/inexact.ts";
import type { Predicate } from "../../_core/types/predicate.ts";
import { format } from "./_format.ts";

function byEmptiness<G>(kind: string, empty: boolean): G {
  const breach: Breach = empty
    ? { code: "invalid_length", rule: "max_length", limit: 0 }
    : { code: "invalid_length", rule: "min_length", limit: 1 };
  return safeLeaf(
    kind,
    (x) => typeof x === "string" && (x === "") === empty,
    wordsOf(kind),
    {
      form: {
        is: "string",
        ...empty ? { maxLength: 0 } : { minLength: 1 },
        explain: (x) => [typeof x === "string" ? breach : { limit: "string" }],
      },
    },
  );
}

/**
 * Accepts `""`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.EmptyString(""));
 * invariant(!is.EmptyString(" "));
 * ```
 */
export const isEmptyString: Predicate<""> = /* @__PURE__ */ byEmptiness(
  "EmptyString",
  true,
);

/**
 * Accepts any string but `""`.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonEmptyString(" "));
 * invariant(!is.NonEmptyString(""));
 * ```
 */
export const isNonEmptyString: Inexact<Checked<string, "NonEmptyString">> =
  /* @__PURE__ */ byEmptiness("NonEmptyString", false);

/**
 * Accepts a string that is empty or all white space.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.BlankString(" "));
 * invariant(!is.BlankString(" a"));
 * ```
 */
export const isBlankString: Inexact<Checked<string, "BlankString">> =
  /* @__PURE__ */ format(
    "BlankString",
    /^\s*$/,
    "blank string",
  );

/**
 * Accepts a string with something other than white space in it.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NonBlankString(" a"));
 * invariant(!is.NonBlankString(" "));
 * ```
 */
export const isNonBlankString: Inexact<
  Checked<string, "NonBlankString" | "NonEmptyString">
> = /* @__PURE__ */ format("NonBlankString", /\S/, "non-blank string", {
  rule: "not_blank",
});

/**
 * Accepts a string that is all white space and not empty.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.WhitespaceString(" "));
 * invariant(!is.WhitespaceString(""));
 * ```
 */
export const isWhitespaceString: Inexact<Checked<string, "WhitespaceString">> =
  /* @__PURE__ */ format("WhitespaceString", /^\s+$/, "whitespace string");

/**
 * Accepts a number in decimal notation, or a signed `Infinity`, with no white
 * space.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.NumericString("-1.5e3"));
 * invariant(!is.NumericString("0x10"));
 * ```
 */
export const isNumericString: Inexact<Checked<string, "NumericString">> =
  /* @__PURE__ */ format(
    "NumericString",
    /^[+-]?(Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?)$/,
    "numeric string",
  );

/**
 * Accepts the digits of a safe integer, with a minus sign or none.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.SafeIntegerString("-42"));
 * invariant(!is.SafeIntegerString("4.0"));
 * ```
 */
export const isSafeIntegerString: Inexact<
  Checked<string, "SafeIntegerString">
> = /* @__PURE__ */ format(
  "SafeIntegerString",
  (x) => /^-?\d+$/.test(x) && Number.isSafeInteger(+x),
  "safe integer string",
);

/**
 * Accepts a string that `JSON.parse` takes.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.JsonString("[1]"));
 * invariant(!is.JsonString("[1,]"));
 * ```
 */
export const isJsonString: Inexact<Checked<string, "JsonString">> =
  /* @__PURE__ */ format(
    "JsonString",
    (x) => {
      try {
        return JSON.parse(x) !== undefined;
      } catch {
        return false;
      }
    },
    "JSON text",
  );

const RESERVED =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/**
 * Accepts a JavaScript identifier that is not reserved in a module.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.Identifier("$café"));
 * invariant(!is.Identifier("class"));
 * ```
 */
export const isIdentifier: Inexact<Checked<string, "Identifier">> =
  /* @__PURE__ */ format(
    "Identifier",
    // A search for a bad character needs no backtracking stack, as a Unicode `*` does.
    (x) =>
      /^[\p{IDS}$_]/u.test(x) && !/[^\p{IDC}$\u200c\u200d]/u.test(x) &&
      !RESERVED.test(x),
    "identifier",
  );

/**
 * Accepts a string that this runtime's `Date.parse` takes.
 *
 * ```ts
 * import { invariant, is } from "@proven/is";
 *
 * invariant(is.DateString("1 May 2024"));
 * invariant(!is.DateString("soon"));
 * ```
 */
export const isDateString: Inexact<Checked<string, "DateString">> =
  /* @__PURE__ */ format(
    "DateString",
    (x) => !Number.isNaN(Date.parse(x)),
    "date string",
  );
