import { original } from "../_core/guard/alias.ts";
import { checkOf } from "../_core/guard/build.ts";
import { type Check, descriptionOf } from "../_core/guard/description.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { unreadable } from "../_core/reflect/unreadable.ts";
import { findTag } from "../is/logic/_tag.ts";
import { Program } from "./_program.ts";
import { withCompiledParts } from "./_rebuild.ts";
import { notObject, stepsOf, type Writer } from "./_steps.ts";

/** Up to this many literals, comparing with each beats looking one up. */
const MAX_LITERALS = 16;
/** A function takes in its parts until it has this many: calls cost time, but engines never optimise a huge function. */
const MAX_PARTS = 500;

/** Writes the functions for one guard. */
class Generator {
  readonly program = new Program();
  readonly #functions = new Map<AnyGuard, string>();
  readonly #compile: (guard: AnyGuard) => AnyGuard;

  constructor(compile: (guard: AnyGuard) => AnyGuard) {
    this.#compile = compile;
  }

  /** An expression for a guard that reads nothing and calls nothing, if it is one. */
  #simple(guard: AnyGuard, v: string): string | undefined {
    const { kind = "", args, values } = descriptionOf(original(guard)) ?? {};
    if (/^(String|Number|Boolean|Bigint|Symbol)$/.test(kind)) {
      return `typeof ${v} === "${kind.toLowerCase()}"`;
    }
    if (kind === "Any" || kind === "Unknown") return "true";
    if (values && values.length <= MAX_LITERALS && !values.includes(NaN)) {
      return values.map((value) => `${v} === ${this.program.constant(value)}`)
        .join(" || ") || "false";
    }
    const members = kind === "UnionOf" ? args![0] as AnyGuard[] : [];
    const tests = members.map((member) =>
      descriptionOf(original(member))?.kind !== "UnionOf" &&
      this.#simple(member, v)
    );
    return tests.length && tests.every(Boolean)
      ? tests.join(" || ")
      : undefined;
  }

  #test(guard: AnyGuard, v: string): string {
    return this.#simple(guard, v) ?? `${this.functionOf(guard)}(${v})`;
  }

  #anyOf(members: readonly AnyGuard[]): string {
    return `return !!(${
      members.map((member) => this.#test(member, "x")).join(" || ") || "false"
    });`;
  }

  #writer(): Writer {
    let variables = 0, parts = 0;
    const w: Writer = {
      constant: (value) => this.program.constant(value),
      variable: () => "v" + variables++,
      isSimple: (guard) => !!this.#simple(guard, "x"),
      require: (guard, v) => {
        const simple = this.#simple(guard, v);
        if (simple) return parts++, `if (!(${simple})) return false;`;
        // `calling` lets an exception from a user's callback out.
        return (parts++ < MAX_PARTS
          ? stepsOf(w, original(guard), v)
          : undefined) ??
          `calling = true; if (!${
            this.#test(guard, v)
          }) return false; calling = false;`;
      },
    };
    return w;
  }

  /** Runs `steps` so that a value that cannot be read gives false. */
  #guarded(steps: string): string {
    return `{ let calling = false; try {\n${steps}\nreturn true; } catch (error) { if (calling) throw error; return ${
      this.program.constant(unreadable)
    }(); } }`;
  }

  #union(members: readonly AnyGuard[]): string {
    const tag = findTag(members);
    // `switch` cannot find NaN.
    if (!tag || tag.members.has(NaN)) return this.#anyOf(members);
    const w = this.#writer();
    const cases = [...tag.members].map(([value, selected]) =>
      `case ${w.constant(value)}: ${
        selected.length > 1
          ? this.#anyOf(selected)
          : this.#guarded(w.require(selected[0]!, "x"))
      }`
    );
    return `tagged: if (!${notObject("x")}) {
      let tag;
      try { tag = x[${w.constant(tag.key)}]; } catch { ${
      w.constant(unreadable)
    }(); break tagged; }
      switch (tag) {\n${cases.join("\n")}\n}
    }
    ${this.#anyOf(tag.others)}`;
  }

  #define(guard: AnyGuard): string {
    const description = descriptionOf(guard);
    if (!description) return this.program.constant(guard);
    if (description.kind === "UnionOf") {
      return this.program.define(
        this.#union(description.args![0] as AnyGuard[]),
      );
    }
    const steps = stepsOf(this.#writer(), guard, "x");
    return steps === undefined
      ? this.program.constant(
        checkOf(withCompiledParts(guard, this.#compile), "compile"),
      )
      : this.program.define(this.#guarded(steps));
  }

  /** The name of the function, generated or not, that gives the verdict of a guard. */
  functionOf(spelling: AnyGuard): string {
    const guard = original(spelling);
    if (!this.#functions.has(guard)) {
      this.#functions.set(guard, this.#define(guard));
    }
    return this.#functions.get(guard)!;
  }
}

/** Generates the check for `root`. `compile` serves the parts of guards that stay as they are. */
export function generate(
  root: AnyGuard,
  compile: (guard: AnyGuard) => AnyGuard,
): Check {
  const generator = new Generator(compile), { program } = generator;
  const name = generator.functionOf(root);
  // A function that was not generated belongs to another guard, and must not be marked as this one.
  return program.link(
    name.startsWith("f") ? name : program.define(`return !!${name}(x);`),
  );
}
