import { conversionOf } from "../_core/guard/conversion.ts";
import { descriptionOf } from "../_core/guard/description.ts";
import { ListMap } from "../_core/guard/list_map.ts";
import { need } from "../_core/guard/need.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import type { Source } from "../_core/plan/planner.ts";
import { annotated, keywordsOf, withDefault } from "./_annotate.ts";
import { Definitions } from "./_definitions.ts";
import { anyOf, nothing, type Schema, type Target } from "./_keywords.ts";
import { pathOf, type Place } from "./_place.ts";
import { schemaOf } from "./_schema_of.ts";
import {
  firstConversion,
  isNamedAsFinished,
  orString,
  textSchema,
  untidied,
} from "./_sent.ts";
import type { Writing } from "./_writing.ts";

/** How one document is written. */
export interface Settings {
  /** The public function, for errors. */
  caller: string;
  target: Target;
  unrepresentable: "throw" | "any" | "nearest";
  isInput: boolean;
  /** Where the input comes from, if it is text. */
  from?: Source | undefined;
  hasComponents?: boolean;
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

/** Writes the schemas of some guards, with the definitions that they share. */
export class Document {
  readonly definitions: Definitions;
  readonly #settings: Settings;
  readonly #met = new Map<Place["mode"], Met>();
  readonly #converted = new ListMap<object>();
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
    const place = { trail: undefined, isInline: true };
    const identity = this.#identityOf(this.#resolved(guard, place), place);
    this.#metAt(place).references.set(identity, "#");
    return this.#convert(guard, place);
  }

  /** Makes `guard` the definition `name`, to which its uses refer. */
  name(name: string, guard: AnyGuard): void {
    const place = { trail: { step: name, before: undefined } };
    const named = this.#resolved(guard, place);
    obtain(
      this.#metAt(place).references,
      this.#identityOf(named, place),
      () => this.#settings.prefix + name,
    );
    this.definitions.add(() => this.#described(named, place), name);
  }

  #metAt({ mode }: Place): Met {
    return obtain(
      this.#met,
      mode,
      () => ({ references: new Map(), written: new Map() }),
    );
  }

  /** `parse` fills in and converts nothing under `Not`. */
  #isSentAt({ mode }: Place): boolean {
    return this.#settings.isInput && mode !== "negated";
  }

  /** The guard that a `Lazy` with nothing of its own to say stands for; any other itself. */
  #resolved(given: AnyGuard, place: Place): AnyGuard {
    const guard = untidied(given), { form, marks } = partOf(guard);
    const isConverted = this.#isSentAt(place) && marks?.conversion;
    return form.is === "lazy" && !marks?.about && !isConverted
      ? this.#resolved(form.target(), place)
      : guard;
  }

  /** What guards with the same schema, but for a default, have in common. */
  #identityOf(guard: AnyGuard, place: Place): object {
    const { form, marks } = partOf(guard);
    const own = marks?.about ?? (descriptionOf(guard) ? form : guard);
    const conversion = this.#isSentAt(place) && conversionOf(guard);
    return conversion
      ? this.#converted.obtain([own, conversion], () => ({}))
      : own;
  }

  #convert(given: AnyGuard, place: Place): Schema {
    const { target, prefix } = this.#settings;
    const guard = this.#resolved(given, place);
    const schema = prefix
      ? this.#referredOrWritten(guard, place, formOf(given).is === "lazy")
      : this.#writtenOut(guard, place);
    return withDefault(schema, given, guard, target, this.#isSentAt(place));
  }

  /** The schema of a guard in a document that can have references. */
  #referredOrWritten(guard: AnyGuard, place: Place, isLazy: boolean): Schema {
    const { target, prefix } = this.#settings,
      identity = this.#identityOf(guard, place);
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

    const isMisnamed = this.#isSentAt(place) && isNamedAsFinished(guard);
    if (named && !isMisnamed && !references.has(identity)) {
      const write = (): Schema =>
        annotated(this.#write(guard, apart), keywordsOf(named, target), target);
      // In another mode the schema may be another, which cannot have the same name.
      const id = place.mode ? undefined : named.id;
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
    const identity = this.#identityOf(guard, place),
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
      identity = this.#identityOf(guard, place),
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
    const { from } = this.#settings, isSent = this.#isSentAt(place);
    const [conversion, inner] = isSent && firstConversion(guard) || [];
    if (conversion?.is === "from") {
      return this.#convert(conversion.source, place);
    }
    if (conversion?.is === "text" && !from) {
      return this.#write(inner!, { ...place, mode: "text" });
    }
    if (conversion) {
      const schema = this.#write(inner!, place);
      return conversion.is === "split"
        ? anyOf([{ type: "string" }, schema])
        : schema;
    }
    const form = formOf(guard), w = this.#writingOf(guard, place);
    const schema = w.from && textSchema(form, w) || schemaOf(form, w);
    // In a query each value is a string, so a number is described as what it spells.
    return place.mode === "text" ? orString(schema) : schema;
  }

  #writingOf(guard: AnyGuard, place: Place): Writing {
    const { caller, target, isPortable, hasComponents, prefix } =
      this.#settings;
    const { trail, mode } = place, isNegated = mode === "negated";
    return {
      target,
      isInput: this.#isSentAt(place),
      from: mode === "text"
        ? mode
        : isNegated
        ? undefined
        : this.#settings.from,
      hasComponents: !!hasComponents,
      isPortable,
      isNegated,
      convert: (part, step) =>
        this.#convert(part, {
          trail: step ? { step, before: trail } : trail,
          mode,
        }),
      define: (write) => prefix && prefix + this.definitions.add(write),
      refuse(step, why): never {
        throw new TypeError(
          `${caller}: ${pathOf({ step, before: trail })} ${why}`,
        );
      },
      unwrap: (inner) => this.#convert(inner, place),
      inline: (part) => this.#convert(part, { ...place, isInline: true }),
      negate: (part) =>
        this.#isExact(part, place)
          ? {
            not: this.#convert(part, {
              trail,
              mode: isNegated ? undefined : "negated",
            }),
          }
          : undefined,
      inexact: (nearest) => this.#inexact(guard, place, nearest),
    };
  }

  /** The negation of a schema that accepts too much would refuse what the guard accepts. */
  #isExact(guard: AnyGuard, place: Place): boolean {
    if (this.#settings.unrepresentable === "throw") return true;
    return obtain(
      this.#exact,
      this.#identityOf(guard, place),
      () => hasExactForm(guard, this.#settings),
    );
  }

  #adviceOn(guard: AnyGuard): string {
    const { isInput, hasComponents } = this.#settings;
    if (partOf(guard).kind === "Mapped" && !isInput) {
      return "give it a result guard, or describe what is sent for it by the input schema of toParser";
    }
    if (isInput || !conversionOf(guard)) {
      return 'pass { unrepresentable: "nearest" } to say what can be said';
    }
    return hasComponents
      ? 'pass { io: "input" } to describe what is sent for it'
      : "the input schema of toParser describes what is sent for it";
  }

  #inexact(
    guard: AnyGuard,
    { trail, mode }: Place,
    nearest: (() => Schema) | undefined,
    advice = this.#adviceOn(guard),
  ): Schema {
    const { caller, target, unrepresentable } = this.#settings;
    if (unrepresentable === "throw") {
      throw new Unrepresentable(
        `${caller}: ${nameOf(guard)} at ${
          pathOf(trail)
        } has no exact form in ${target}; ${advice}`,
      );
    }
    // Only a guard that is too long to repeat gets here under `not`.
    if (mode === "negated") return nothing();
    return unrepresentable === "nearest" && nearest ? nearest() : {};
  }
}

function nameOf(guard: AnyGuard): string {
  if (!descriptionOf(guard)) return "a foreign guard";
  const { kind } = partOf(guard);
  return (kind === "Mapped" || kind === "Standard" ? "as." : "is.") + kind;
}

function hasExactForm(guard: AnyGuard, settings: Settings): boolean {
  try {
    const document = new Document({
      ...settings,
      isInput: false,
      from: undefined,
      unrepresentable: "throw",
    });
    document.root(guard);
    document.definitions.writeAll();
    return true;
  } catch (error) {
    if (error instanceof Unrepresentable) return false;
    throw error;
  }
}
