import { isNoObject, Program } from "../_core/code/program.ts";
import type { Linker } from "../_core/guard/description.ts";
import type { ObjectForm } from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import { hasOnlyKeys } from "../_core/reflect/keys.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { ABSENT, Pass } from "./_pass.ts";
import type { Outline, Plan } from "./_plan.ts";

/** Whether a guard surely refuses `undefined`, so that its key is in every copy that passes. */
function isAlwaysThere(guard: AnyGuard): boolean {
  const form = formOf(guard);
  if (form.is === "literal") return !form.values.includes(undefined);
  if (form.is === "union") return form.members.every(isAlwaysThere);
  if (form.is === "refine") return isAlwaysThere(form.inner);
  return ["type", "string", "number", "object", "array", "tuple", "record"]
    .includes(form.is);
}

/** Writes the readers that have an outline as code. The copy of a value that will be refused need not be exact, and a `throw` gives up on it. */
class Writer {
  readonly program = new Program();
  readonly #names = new Map<Plan, string>();
  /** Whether the code calls a plain reader. */
  needsPass = false;

  /** An expression for what `plan` makes of the expression `value`. */
  read(plan: Plan, value: string): string {
    if (!plan.read) return value;
    const { outline } = plan;
    this.needsPass ||= !outline;
    const name = obtain(
      this.#names,
      plan,
      () =>
        outline
          ? this.program.define("x, pass", this.#bodyOf(outline))
          : this.program.constant(plan.read),
    );
    return `${name}(${value}, pass)`;
  }

  #bodyOf(outline: Outline): string {
    switch (outline.is) {
      case "default":
        return `return ${
          this.read(
            outline.inner,
            `x === undefined ? ${
              this.program.constant(outline.fallback.make)
            }() : x`,
          )
        };`;
      case "array":
        // A hole is left to the plain reader, which knows when to give up.
        return `if (!Array.isArray(x)) return x;
const copy = new Array(x.length);
for (let i = 0; i < copy.length; i++) {
  const v = x[i];
  if (v === undefined && !(i in x)) throw null;
  copy[i] = ${this.read(outline.item(), "v")};
}
return copy;`;
      case "object":
        return this.#objectBody(outline.form, outline.planOf);
    }
  }

  #objectBody(
    form: ObjectForm,
    planOf: (key: PropertyKey) => Plan,
  ): string {
    const { fields, strict } = form;
    const { program } = this, first: string[] = [], later: string[] = [];
    for (const key of form.keys) {
      const name = program.constant(key),
        value = this.read(planOf(key), `x[${name}]`);
      if (!isAlwaysThere(fields[key]!)) {
        later.push(
          `v = ${value}; if (v !== undefined || ${name} in x) copy[${name}] = v;`,
        );
      } else if (later.length) later.push(`copy[${name}] = ${value};`);
      else first.push(`${name[0] === '"' ? name : `[${name}]`}: ${value}`);
    }
    const isClosed = `${program.constant(hasOnlyKeys)}(${
      program.constant(form)
    }, x)`;
    return `if (${isNoObject("x")} || Array.isArray(x)) return x;
${strict ? `if (!${isClosed}) throw null;` : ""}
const copy = { ${first.join(", ")} }; let v;
${later.join("\n")}
return copy;`;
  }
}

/**
 * The verdict of `guard`, from code of its own if that is compiled. Copies have
 * other hidden classes than parsed input, and code that meets many slows down.
 */
export function checkOfCopies(guard: AnyGuard): (x: unknown) => boolean {
  return partOf(guard).regenerate?.() ?? guard;
}

/** Gives the finished value if the guard accepts it, or else `ABSENT`. */
export type QuickParser = (x: unknown) => unknown;

/** Generates the way of a value that passes. Any other it leaves to the plain reader, which also finds out why. */
export function generateParser(
  plan: Plan,
  guard: AnyGuard,
  link: Linker,
): QuickParser | undefined {
  const check = checkOfCopies(guard);
  const writer = new Writer(), { program } = writer;
  const read = writer.read(plan, "x"), absent = program.constant(ABSENT);
  const pass = writer.needsPass
    ? `new ${program.constant(Pass)}(1)`
    : "undefined";
  const body = `const pass = ${pass}; let value;
try { value = ${read}; } catch { return ${absent}; }
return !pass?.tally.failures && ${
    program.constant(check)
  }(value) ? value : ${absent};`;
  return program.finish(program.define("x", body), link);
}
