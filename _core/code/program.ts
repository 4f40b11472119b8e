import { obtain } from "../guard/obtain.ts";

/** Evaluates the body of a function of `constants`, unless the runtime refuses to. */
type Linker = <T>(source: string, constants: unknown[]) => T | undefined;

/** Text that cannot be anything but text between quotes. Other keys and literals stay values. */
const PLAIN_TEXT = /^[\w$@./: +-]*$/;

/**
 * Source being written. Functions with the same body are written once, so
 * guards of equal structure share code wherever they were built.
 */
export class Program {
  readonly #constants = new Map<unknown, string>();
  readonly #names = new Map<string, string>();
  readonly #functions: string[] = [];
  /** They come last, since they hold functions that may not be written yet. */
  readonly #tables: string[] = [];
  #count = 0;

  /** An expression for `value`. */
  constant(value: unknown): string {
    // Engines have quicker code for these than for a variable.
    if (value === null || value === undefined || typeof value === "boolean") {
      return `${value}`;
    }
    if (typeof value === "number") return `(${value})`;
    if (typeof value === "string" && PLAIN_TEXT.test(value)) {
      return `"${value}"`;
    }
    return obtain(this.#constants, value, () => "c" + this.#constants.size);
  }

  /** `key` as it stands in an object literal. Engines lay the object out beforehand if all its names are written out. */
  propertyName(key: string | symbol): string {
    const isWritten = typeof key === "string" && PLAIN_TEXT.test(key) &&
      key !== "__proto__";
    return isWritten ? `"${key}"` : `[${this.constant(key)}]`;
  }

  /** A name for a function that is not written yet. */
  reserve(): string {
    return "f" + this.#count++;
  }

  /** Writes the function for a reserved name. */
  write(name: string, parameters: string, body: string): void {
    this.#functions.push(`const ${name} = (${parameters}) => {\n${body}\n};`);
  }

  /** The name of a function with these parameters and this body. */
  define(parameters: string, body: string): string {
    return obtain(this.#names, `${parameters}\n${body}`, () => {
      const name = this.reserve();
      this.write(name, parameters, body);
      return name;
    });
  }

  /** The name of a `Map` from each of some values to the function of that name. */
  table(entries: [value: unknown, name: string][]): string {
    const name = "t" + this.#tables.length;
    const pairs = entries.map(([value, to]) =>
      `[${this.constant(value)}, ${to}]`
    );
    this.#tables.push(`const ${name} = new Map([${pairs.join(", ")}]);`);
    return name;
  }

  /** Has `link` evaluate the source, and returns the value of `expression` in it. */
  finish<T>(expression: string, link: Linker): T | undefined {
    const constants = Array.from(
      this.#constants.values(),
      (name, i) => `const ${name} = constants[${i}];`,
    );
    const source = [
      ...constants,
      ...this.#functions,
      ...this.#tables,
      `return ${expression};`,
    ];
    return link<T>(source.join("\n"), [...this.#constants.keys()]);
  }
}

/** An expression for whether the variable `v` can have no properties of its own. */
export function isNoObject(v: string): string {
  return `(typeof ${v} !== "object" && typeof ${v} !== "function" || ${v} === null)`;
}
