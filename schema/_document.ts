import { cut } from "../_core/explain/place.ts";
import { descriptionOf } from "../_core/guard/description.ts";
import { need } from "../_core/guard/need.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { annotated, defaultOf, keywordsOf } from "./_annotate.ts";
import { isSameSchema, type Schema, type Target } from "./_keywords.ts";
import { schemaOf } from "./_schema_of.ts";

/** How one document is written. */
export interface Settings {
  /** The public function, for errors. */
  caller: string;
  target: Target;
  unrepresentable: "throw" | "any" | "nearest";
  isInput: boolean;
  isPortable: boolean;
  /** What a reference starts with; without it, the document can have none. */
  prefix: string | undefined;
}

/** The way from the root to a part, last step first. */
interface Trail {
  step: string;
  before: Trail | undefined;
}

/** Where in the document a guard is being written. */
interface Place {
  trail: Trail | undefined;
  isNegated: boolean;
}

/** A guard of more parts than this is written once and referred to, so sharing cannot blow up. */
const MAX_REPEATED = 100;

/** The same where there can be no references. Past it, the text would be too long for any reader. */
const MAX_INLINED = 100_000;

/** Only a `Lazy` that builds a new guard each time gets to these. */
const MAX_DEFINITIONS = 50_000;
const MAX_OPEN = 500;

export class Unrepresentable extends TypeError {}

/** The guard that a `Lazy` with no marks of its own stands for; any other itself. */
function resolved(guard: AnyGuard): AnyGuard {
  const { form, marks } = partOf(guard);
  return form.is === "lazy" && !marks?.about ? resolved(form.target()) : guard;
}

/** What guards with the same schema, but for a default, have in common. */
function identityOf(guard: AnyGuard): object {
  const { form, marks } = partOf(guard);
  return marks?.about ?? (descriptionOf(guard) ? form : guard);
}

/** Writes the schemas of some guards, with the definitions that they share. */
export class Document {
  readonly definitions: Map<string, Schema> = new Map();
  readonly #settings: Settings;
  /** By identity, apart for what stands under `not`. */
  readonly #references = [new Map<object, string>(), new Map<object, string>()];
  readonly #written = [
    new Map<object, { schema: Schema; size: number }>(),
    new Map<object, { schema: Schema; size: number }>(),
  ];
  /** The definitions still to write. A list keeps a long chain of them off the stack. */
  readonly #waiting: (() => void)[] = [];
  readonly #names = new Set<string>();
  /** The guards being written, where there are no references to end a recursion. */
  readonly #open = new Set<object>();
  readonly #exact = new Map<object, boolean>();
  #parts = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The schema of the guard that the whole document is about. */
  root(guard: AnyGuard): Schema {
    const root = resolved(guard),
      { marks } = partOf(root),
      { target, prefix } = this.#settings;
    if (prefix) this.#references[0]!.set(identityOf(root), "#");
    const schema = this.#described(root, {
      trail: undefined,
      isNegated: false,
    });
    this.finish();
    return annotated(schema, defaultOf(marks?.fallback), target);
  }

  /** Makes `guard` the definition `name`, to which its uses refer. */
  name(name: string, guard: AnyGuard): void {
    const named = resolved(guard),
      place = { trail: { step: name, before: undefined }, isNegated: false };
    const references = this.#references[0]!;
    if (!references.has(identityOf(named))) {
      references.set(identityOf(named), this.#settings.prefix + name);
    }
    this.#define(name, () => this.#described(named, place));
  }

  /** Writes the definitions that have been referred to. */
  finish(): void {
    for (const write of this.#waiting) write();
  }

  #define(name: string, write: () => Schema): void {
    const { caller } = this.#settings;
    this.#names.add(name);
    need(
      this.#waiting.length < MAX_DEFINITIONS,
      caller,
      "Lazy to return the same guard each time",
    );
    this.#waiting.push(() => {
      const schema = write(), earlier = this.definitions.get(name);
      need(
        !earlier || isSameSchema(earlier, schema),
        caller,
        `one schema for the id ${name}`,
      );
      this.definitions.set(name, schema);
    });
  }

  #refer(
    identity: object,
    place: Place,
    write: () => Schema,
    id?: string,
  ): Schema {
    const $ref = obtain(this.#references[+place.isNegated]!, identity, () => {
      let name = place.isNegated ? undefined : id;
      for (let n = this.#names.size + 1; !name; n++) {
        if (!this.#names.has("def" + n)) name = "def" + n;
      }
      this.#define(name, write);
      return this.#settings.prefix + name;
    });
    return { $ref };
  }

  #convert(given: AnyGuard, place: Place): Schema {
    const { target, prefix } = this.#settings, guard = resolved(given);
    const { form, marks } = partOf(guard), identity = identityOf(guard);
    const fallback = partOf(given).marks?.fallback ?? marks?.fallback;
    const written = this.#written[+place.isNegated]!.get(identity);
    const isNamed = this.#references[+place.isNegated]!.has(identity);
    let schema;
    if (!prefix) schema = this.#inlined(guard, place);
    else if (marks?.named && !isNamed) {
      const { named } = marks;
      const write = (): Schema =>
        annotated(this.#write(guard, place), keywordsOf(named, target), target);
      schema = annotated(
        this.#refer(named, place, write, named.id),
        keywordsOf(marks.about, target, named),
        target,
      );
    } else if (
      isNamed || guard !== given || form.is === "lazy" ||
      written && written.size > MAX_REPEATED
    ) {
      schema = this.#refer(
        identity,
        place,
        () => this.#described(guard, place),
      );
    } else schema = this.#described(guard, place);
    return annotated(schema, defaultOf(fallback), target);
  }

  /** The schema of a guard in a document that can have no references. */
  #inlined(guard: AnyGuard, place: Place): Schema {
    const identity = identityOf(guard),
      written = this.#written[+place.isNegated]!.get(identity);
    need(
      this.#open.size < MAX_OPEN,
      this.#settings.caller,
      "Lazy to return the same guard each time",
    );
    const isTooLong = written && written.size > MAX_REPEATED &&
      this.#parts > MAX_INLINED;
    if (this.#open.has(identity) || isTooLong) {
      return this.#inexact(
        guard,
        place,
        undefined,
        "it needs references, which toOpenApiComponents writes",
      );
    }
    if (!written || written.size <= MAX_REPEATED) {
      return this.#described(guard, place);
    }
    this.#parts += written.size;
    return written.schema;
  }

  #described(guard: AnyGuard, place: Place): Schema {
    const { target } = this.#settings,
      identity = identityOf(guard),
      before = this.#parts++;
    this.#open.add(identity);
    const schema = annotated(
      this.#write(guard, place),
      keywordsOf(partOf(guard).marks?.about, target),
      target,
    );
    this.#open.delete(identity);
    obtain(
      this.#written[+place.isNegated]!,
      identity,
      () => ({ schema, size: this.#parts - before }),
    );
    return schema;
  }

  #write(guard: AnyGuard, place: Place): Schema {
    const { trail, isNegated } = place,
      { target, isInput, isPortable, prefix } = this.#settings;
    return schemaOf(formOf(guard), {
      target,
      isInput,
      isPortable,
      isNegated,
      convert: (part, step) =>
        this.#convert(
          part,
          step ? { trail: { step, before: trail }, isNegated } : place,
        ),
      inline: (part) =>
        prefix && !this.#open.has(identityOf(resolved(part)))
          ? this.#described(resolved(part), place)
          : this.#convert(part, place),
      negate: (part) =>
        this.#isExact(part)
          ? { not: this.#convert(part, { trail, isNegated: !isNegated }) }
          : undefined,
      inexact: (nearest) => this.#inexact(guard, place, nearest),
    });
  }

  /** The negation of a schema that accepts too much would refuse what the guard accepts. */
  #isExact(guard: AnyGuard): boolean {
    if (this.#settings.unrepresentable === "throw") return true;
    return obtain(
      this.#exact,
      identityOf(guard),
      () => hasExactForm(guard, this.#settings),
    );
  }

  #inexact(
    guard: AnyGuard,
    { trail }: Place,
    nearest: (() => Schema) | undefined,
    advice = 'pass { unrepresentable: "nearest" } to say what can be said',
  ): Schema {
    const { caller, target, unrepresentable } = this.#settings;
    if (unrepresentable !== "throw") {
      return unrepresentable === "nearest" && nearest ? nearest() : {};
    }
    let path = "";
    for (let at = trail; at; at = at.before) path = at.step + path;
    const what = descriptionOf(guard)
      ? "is." + partOf(guard).kind
      : "a foreign guard";
    throw new Unrepresentable(
      `${caller}: ${what} at ${
        cut(path.replace(/^\./, ""), 200) || "the root"
      } has no exact form in ${target}; ${advice}`,
    );
  }
}

function hasExactForm(guard: AnyGuard, settings: Settings): boolean {
  try {
    new Document({ ...settings, unrepresentable: "throw" }).root(guard);
    return true;
  } catch (error) {
    if (error instanceof Unrepresentable) return false;
    throw error;
  }
}
