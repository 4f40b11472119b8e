import { need } from "../_core/guard/need.ts";
import { isSameSchema, type Schema } from "./_keywords.ts";

/** Only a `Lazy` that builds a new guard each time gets to this. */
const MAX_DEFINITIONS = 50_000;

/** The named schemas of one document. */
export class Definitions {
  /** The public function, for errors. */
  readonly #caller: string;
  readonly #names = new Set<string>();
  /** Those still to write. A list keeps a long chain of them off the stack. */
  readonly #waiting: [name: string, write: () => Schema][] = [];

  constructor(caller: string) {
    this.#caller = caller;
  }

  /** Adds a schema to write later, and returns its name, which is made up if none is given. */
  add(write: () => Schema, name: string = this.#unusedName()): string {
    need(
      this.#waiting.length < MAX_DEFINITIONS,
      this.#caller,
      "Lazy to return the same guard each time",
    );
    this.#names.add(name);
    this.#waiting.push([name, write]);
    return name;
  }

  /** Writes them all, and those that are added meanwhile. */
  writeAll(): Map<string, Schema> {
    const schemas = new Map<string, Schema>();
    for (const [name, write] of this.#waiting) {
      const schema = write();
      need(
        isSameSchema(schemas.get(name) ?? schema, schema),
        this.#caller,
        `one schema for the id ${name}`,
      );
      schemas.set(name, schema);
    }
    return schemas;
  }

  #unusedName(): string {
    let n = this.#names.size + 1;
    while (this.#names.has("def" + n)) n++;
    return "def" + n;
  }
}
