import type { Program } from "../_core/code/program.ts";
import type {
  Form,
  LiteralForm,
  NumberForm,
  StringForm,
} from "../_core/guard/form.ts";
import { hasCodePoints } from "../is/value/_length.ts";

/** Up to this many literals, comparing with each beats looking one up. */
const MAX_LITERALS = 16;

function allOf(tests: (string | false | undefined | 0)[]): string {
  return `(${tests.filter(Boolean).join(" && ")})`;
}

function literalTest(
  program: Program,
  { values }: LiteralForm,
  v: string,
): string | undefined {
  if (values.length > MAX_LITERALS || values.includes(NaN)) return undefined;
  const tests = values.map((value) => `${v} === ${program.constant(value)}`);
  return `(${tests.join(" || ") || "false"})`;
}

function numberTest(program: Program, form: NumberForm, v: string): string {
  const { integer, finite, min, max, gt, lt, multiple } = form;
  const bound = (sign: string, limit?: number): string | false =>
    limit !== undefined && `${v} ${sign} ${program.constant(limit)}`;
  const kind = integer
    ? `Number.isInteger(${v})`
    : finite
    ? `Number.isFinite(${v})`
    : `typeof ${v} === "number" && ${v} === ${v}`;
  return allOf([
    kind,
    bound(">=", min),
    bound("<=", max),
    bound(">", gt),
    bound("<", lt),
    multiple && `${program.constant(multiple.test)}(${v})`,
  ]);
}

function lengthTest(
  program: Program,
  min: number,
  max: number,
  v: string,
): string | false {
  if (!min && max === Infinity) return false;
  // One unit is always one code point, and two may be one.
  const surely = allOf([
    min && `${v}.length >= ${2 * min - 1}`,
    max < Infinity && `${v}.length <= ${max}`,
  ]);
  if (min === 1 && max === Infinity) return surely;
  return `(${surely} || ${
    program.constant(hasCodePoints)
  }(${v}, ${min}, ${max}))`;
}

function stringTest(program: Program, form: StringForm, v: string): string {
  const { minLength = 0, maxLength = Infinity, pattern, test } = form;
  const isString = `typeof ${v} === "string"`;
  if (test) return allOf([isString, `${program.constant(test)}(${v})`]);
  const parts = (["startsWith", "endsWith", "includes"] as const).map((
    method,
  ) => form[method] && `${v}.${method}(${program.constant(form[method])})`);
  // With these flags, `test` would start at `lastIndex` and move it.
  const matches = pattern &&
    (pattern.global || pattern.sticky
      ? `${v}.search(${program.constant(pattern)}) >= 0`
      : `${program.constant(pattern)}.test(${v})`);
  return allOf([
    isString,
    lengthTest(program, minLength, maxLength, v),
    ...parts,
    matches,
  ]);
}

/** The test of the variable `v`, for a form that takes one short expression and calls no guard. */
export function inlineTest(
  program: Program,
  form: Form,
  v: string,
): string | undefined {
  switch (form.is) {
    case "any":
      return "true";
    case "type":
      return form.type === "boolean"
        ? `(${v} === true || ${v} === false)`
        : `typeof ${v} === "${form.type}"`;
    case "literal":
      return literalTest(program, form, v);
    case "number":
      return numberTest(program, form, v);
    case "string":
      return stringTest(program, form, v);
    default:
      return undefined;
  }
}
