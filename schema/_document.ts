import { descriptionOf } from "../_core/guard/description.ts";
import { need } from "../_core/guard/need.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { annotated, defaultOf, keywordsOf } from "./_annotate.ts";
import { Definitions } from "./_definitions.ts";
import { nothing, type Schema, type Target } from "./_keywords.ts";
import { pathOf, type Place } from "./_place.ts";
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

/** What is known of the guards met so far, by identity. */
interface Met {
  references: Map<object, string>;
  written: Map<object, { schema: Schema; size: number }>;
}

/** A guard of more parts than this is written once and referred to, so sharing cannot blow up. */
const MAX_REPEATED = 100;

/** The same where there can be no references. Past it, the text would be too long for any reader. */
const MAX_INLINED = 100_000;

/** Only a `Lazy` that builds a new guard each time gets to this. */
const MAX_OPEN = 500;

class Unrepresentable extends TypeError {}

/** The guard that a `Lazy` with no description of its own stands for; any other itself. */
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
  readonly definitions: Definitions;
  readonly #settings: Settings;
  readonly #plain: Met = { references: new Map(), written: new Map() };
  readonly #negated: Met = { references: new Map(), written: new Map() };
  /** The guards being written, which cannot be written out again within. */
  readonly #open = new Set<object>();
  readonly #exact = new Map<object, boolean>();
  #parts = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.definitions = new Definitions(settings.caller);
  }

  /** The schema of the guard that the whole document is about. */
  root(guard: AnyGuard): Schema {
    this.#plain.references.set(identityOf(resolved(guard)), "#");
    return this.#convert(guard, {
      trail: undefined,
      isNegated: false,
      isInline: true,
    });
  }

  /** Makes `guard` the definition `name`, to which its uses refer. */
  name(name: string, guard: AnyGuard): void {
    const named = resolved(guard),
      place = { trail: { step: name, before: undefined }, isNegated: false };
    obtain(
      this.#plain.references,
      identityOf(named),
      () => this.#settings.prefix + name,
    );
    this.definitions.add(() => this.#described(named, place), name);
  }

  #metAt({ isNegated }: Place): Met {
    return isNegated ? this.#negated : this.#plain;
  }

  #convert(given: AnyGuard, place: Place): Schema {
    const { target, prefix } = this.#settings, guard = resolved(given);
    const fallback = partOf(given).marks?.fallback ??
      partOf(guard).marks?.fallback;
    const schema = prefix
      ? this.#referredOrWritten(guard, place, formOf(given).is === "lazy")
      : this.#writtenOut(guard, place);
    return annotated(schema, defaultOf(fallback), target);
  }

  /** The schema of a guard in a document that can have references. */
  #referredOrWritten(guard: AnyGuard, place: Place, isLazy: boolean): Schema {
    const { target, prefix } = this.#settings, identity = identityOf(guard);
    if (place.isInline && !this.#open.has(identity)) {
      return this.#described(guard, place);
    }
    const { references, written } = this.#metAt(place);
    const { about, named } = partOf(guard).marks ?? {};
    const apart = { ...place, isInline: false };
    const refer = (key: object, write: () => Schema, id?: string): Schema => ({
      $ref: obtain(
        references,
        key,
        () => prefix + this.definitions.add(write, id),
      ),
    });

    if (named && !references.has(identity)) {
      const write = (): Schema =>
        annotated(this.#write(guard, apart), keywordsOf(named, target), target);
      // Under `not` the schema may be another, which cannot have the same name.
      const id = place.isNegated ? undefined : named.id;
      return annotated(
        refer(named, write, id),
        keywordsOf(about, target, named),
        target,
      );
    }
    const isLarge = (written.get(identity)?.size ?? 0) > MAX_REPEATED;
    return isLazy || isLarge || references.has(identity)
      ? refer(identity, () => this.#described(guard, apart))
      : this.#described(guard, apart);
  }

  /** The schema of a guard in a document that can have no references. */
  #writtenOut(guard: AnyGuard, place: Place): Schema {
    const identity = identityOf(guard),
      written = this.#metAt(place).written.get(identity);
    const isLarge = written && written.size > MAX_REPEATED;
    if (this.#open.has(identity) || isLarge && this.#parts > MAX_INLINED) {
      return this.#inexact(
        guard,
        place,
        undefined,
        "it needs references, which toOpenApiComponents writes",
      );
    }
    need(
      this.#open.size < MAX_OPEN,
      this.#settings.caller,
      "Lazy to return the same guard each time",
    );
    if (!isLarge) return this.#described(guard, place);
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
      this.#metAt(place).written,
      identity,
      () => ({ schema, size: this.#parts - before }),
    );
    return schema;
  }

  #write(guard: AnyGuard, place: Place): Schema {
    const { trail, isNegated } = place,
      { target, isInput, isPortable } = this.#settings;
    return schemaOf(formOf(guard), {
      target,
      // `parse` fills in nothing under `Not`.
      isInput: isInput && !isNegated,
      isPortable,
      isNegated,
      convert: (part, step) =>
        this.#convert(part, {
          trail: step ? { step, before: trail } : trail,
          isNegated,
        }),
      unwrap: (inner) => this.#convert(inner, place),
      inline: (part) => this.#convert(part, { ...place, isInline: true }),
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
    { trail, isNegated }: Place,
    nearest: (() => Schema) | undefined,
    advice = 'pass { unrepresentable: "nearest" } to say what can be said',
  ): Schema {
    const { caller, target, unrepresentable } = this.#settings;
    if (unrepresentable === "throw") {
      const what = descriptionOf(guard)
        ? "is." + partOf(guard).kind
        : "a foreign guard";
      throw new Unrepresentable(
        `${caller}: ${what} at ${
          pathOf(trail)
        } has no exact form in ${target}; ${advice}`,
      );
    }
    // Only a guard that is too long to repeat gets here under `not`.
    if (isNegated) return nothing();
    return unrepresentable === "nearest" && nearest ? nearest() : {};
  }
}

function hasExactForm(guard: AnyGuard, settings: Settings): boolean {
  try {
    const document = new Document({ ...settings, unrepresentable: "throw" });
    document.root(guard);
    document.definitions.writeAll();
    return true;
  } catch (error) {
    if (error instanceof Unrepresentable) return false;
    throw error;
  }
}
