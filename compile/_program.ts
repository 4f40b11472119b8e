import type { Check } from "../_core/guard/description.ts";

/** Engines share type feedback between equal sources, which a serial number prevents. */
let serial = 0;

/** Source being written. Every key, literal and guard enters it as a numbered constant, never as text. */
export class Program {
  readonly #constants = new Map<unknown, string>();
  readonly #functions: string[] = [];

  /** The name under which the code sees `value`. */
  constant(value: unknown): string {
    // Engines have quicker tests for these than for a variable.
    if (value === null || value === undefined || typeof value === "boolean") {
      return `${value}`;
    }
    if (!this.#constants.has(value)) {
      this.#constants.set(value, "c" + this.#constants.size);
    }
    return this.#constants.get(value)!;
  }

  /** Adds a function of `x`, and returns its name. */
  define(body: string): string {
    const name = "f" + this.#functions.length;
    this.#functions.push(`const ${name} = (x) => {\n${body}\n};`);
    return name;
  }

  /** Evaluates the source, and returns the function `name`. */
  link(name: string): Check {
    const source = [
      `"use strict"; // ${serial++}`,
      ...[...this.#constants.values()].map((constant, i) =>
        `const ${constant} = constants[${i}];`
      ),
      ...this.#functions,
      `return ${name};`,
    ].join("\n");
    return new Function("constants", source)([...this.#constants.keys()]);
  }
}
