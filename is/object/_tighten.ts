import { conversionOf } from "../../_core/guard/conversion.ts";
import { fieldsOf, withFields } from "../../_core/guard/fields.ts";
import type {
  ArrayForm,
  CollectionForm,
  Form,
  ObjectForm,
  OptionalForm,
  RecordForm,
} from "../../_core/guard/form.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { formOf } from "../../_core/guard/part.ts";
import { withMarksOf } from "../../_core/guard/same_as.ts";
import type { AnyGuard, Fields } from "../../_core/types/predicate.ts";
import { converting } from "../../as/_convert.ts";
import { acceptsAbsence, mayBeAbsent } from "../../as/_optionality.ts";
import { asOptional, hasOptional } from "../../as/optional.ts";
import { hasReadonly, underModifiers } from "../../as/readonly.ts";
import { buildTuple } from "../list/_tuple.ts";
import { isArrayOf } from "../list/array_of.ts";
import { isMapOf, isSetOf } from "../list/map_of.ts";
import { hoistConversion } from "../logic/_hoist.ts";
import { intersect } from "../logic/_intersect.ts";
import { joinFields, listsAmong, namedFieldsOf } from "../logic/_join.ts";
import { unionLike } from "../logic/_union.ts";
import { isIntersectionOf } from "../logic/intersection_of.ts";
import { isLazy } from "../logic/lazy.ts";
import { joinTuples } from "./_join_tuples.ts";
import { buildRecord } from "./_record.ts";
import { isObjectOf } from "./object_of.ts";
import { isStrictOf } from "./strict_of.ts";

/** What several guards for one value come to, once the intersections among them are opened. `as.ExactOptional` says nothing of a value. */
function flatten(guards: readonly AnyGuard[]): AnyGuard[] {
  const opened = guards.flatMap((guard) => {
    if (conversionOf(guard)) return [guard];
    const form = formOf(guard);
    if (form.is === "optional" && form.exact) return flatten([form.inner]);
    return form.is === "intersection" ? flatten(form.members) : [guard];
  });
  return [...new Set(opened)];
}

/** The same verdicts with no optional mark, which `as.ExactOptional` and `is.RequiredOf` would take off. */
function unmarked(guard: AnyGuard): AnyGuard {
  return hasOptional(guard) ? isIntersectionOf([guard]) : guard;
}

/**
 * For each `Lazy` made here, the guards that it is the strict form of. A guard
 * that refers to itself leads back to one, which must not be made anew for ever.
 */
const LOOSE = /* @__PURE__ */ new WeakMap<Form, readonly AnyGuard[]>();

/** The `Lazy` for what `get` gives, which is the strict form of `loose`. */
function strictLazy(loose: readonly AnyGuard[], get: () => AnyGuard): AnyGuard {
  const lazy = isLazy(get);
  LOOSE.set(formOf(lazy), loose);
  return lazy;
}

/** `made`, with the marks of each of `sources`. */
function withMarksOfAll(
  sources: readonly AnyGuard[],
  made: AnyGuard,
): AnyGuard {
  return underModifiers(
    made,
    (inner) =>
      sources.reduce((inner, source) => withMarksOf(source, inner), inner),
  );
}

/**
 * Builds guards again with every object strict. It works on all the guards for
 * one value at once, since a key is declared if any of them declares it.
 */
export class Tightener {
  readonly #made = new ListMap<AnyGuard>();

  tighten(guards: readonly AnyGuard[]): AnyGuard {
    return this.#made.obtain(guards, () => {
      if (guards.length === 1) return this.#one(guards[0]!);
      const all = flatten(guards);
      if (
        all.length === guards.length &&
        all.every((guard, i) => guard === guards[i])
      ) {
        return this.#all(all);
      }
      const opened = guards.filter((guard) => !all.includes(guard));
      return withMarksOfAll(opened, this.tighten(all));
    });
  }

  #one(guard: AnyGuard): AnyGuard {
    if (hasOptional(guard) || hasReadonly(guard)) {
      return underModifiers(guard, (inner) => this.tighten([inner]));
    }
    if (conversionOf(guard)) return this.#converted([guard]);
    const made = this.#rebuild(guard);
    return made ? withMarksOfAll([guard], made) : guard;
  }

  /** Takes off the first conversion, and puts it back with a strict source. */
  #converted(guards: readonly AnyGuard[]): AnyGuard {
    const [conversion, rest] = hoistConversion(guards, intersect)!;
    const change = conversion.is === "from"
      ? { ...conversion, source: this.tighten([conversion.source]) }
      : conversion;
    return converting("DeepStrictOf", this.tighten(rest), change);
  }

  #rebuild(guard: AnyGuard): AnyGuard | undefined {
    const form = formOf(guard);
    const again = (guard: AnyGuard): AnyGuard => this.tighten([guard]);
    switch (form.is) {
      case "object":
        return this.#object([form]);
      case "array": {
        const { item, min: minLength, max: maxLength, uniqueBy } = form;
        return item &&
          isArrayOf(again(item), { minLength, maxLength, uniqueBy });
      }
      case "tuple": {
        const head = form.head.map(again), tail = form.tail.map(again);
        const rest = form.rest && again(form.rest);
        const args = rest ? [head, rest, tail] : [head];
        return buildTuple<AnyGuard>("TupleOf", args, {
          head,
          required: form.required,
          rest,
          tail,
        });
      }
      case "record":
        return this.#record(form, [form]);
      case "collection":
        return this.#collection(form, [form]);
      case "optional":
        return asOptional(again(form.inner));
      case "union":
        return unionLike(form, form.members.map(again));
      case "intersection":
        return flatten(form.members).length
          ? unmarked(this.tighten(form.members))
          : undefined;
      case "refine":
        return form.around(again(form.inner));
      case "lazy":
        if (LOOSE.has(form)) return undefined;
        return strictLazy([guard], () => again(form.target()));
      // To make the guard inside stricter would make this one looser.
      case "not":
      case "any":
      case "type":
      case "literal":
      case "string":
      case "number":
      case "opaque":
        return undefined;
      // Has the type checker ask for a case for each new form, which would otherwise stay loose.
      default:
        return form satisfies never;
    }
  }

  /** The strict guard for a value that must pass two guards or more. */
  #all(guards: AnyGuard[]): AnyGuard {
    // A guard with a conversion stays whole until the others are open.
    const forms = guards.map((guard): Form =>
      conversionOf(guard) ? { is: "opaque" } : formOf(guard)
    );
    const replaced = (i: number, ...others: AnyGuard[]): AnyGuard =>
      this.tighten(guards.flatMap((each, at) => at === i ? others : each));
    const opened = this.#opened(guards, forms, replaced);
    const plain = guards.filter((guard) => !conversionOf(guard));
    if (!opened && plain.length < guards.length) return this.#converted(guards);
    return withMarksOfAll(plain, opened ?? this.#containers(guards, forms));
  }

  /** Opens the first of `guards` that wraps others, if one does. */
  #opened(
    guards: AnyGuard[],
    forms: Form[],
    replaced: (i: number, ...others: AnyGuard[]) => AnyGuard,
  ): AnyGuard | undefined {
    const at = forms.findIndex((form) => form.is === "optional");
    const present = (): AnyGuard =>
      replaced(at, (forms[at] as OptionalForm).inner);
    // The mark stays outermost where it can.
    if (at >= 0 && guards.every(mayBeAbsent)) return asOptional(present());
    for (const [i, form] of forms.entries()) {
      if (form.is === "lazy") {
        const loose = LOOSE.get(form);
        return loose
          ? intersect([replaced(i, ...loose), guards[i]!])
          : strictLazy(guards, () => replaced(i, form.target()));
      }
      if (form.is === "refine") return form.around(replaced(i, form.inner));
      if (form.is === "union") {
        return unionLike(
          form,
          form.members.map((member) => replaced(i, member)),
        );
      }
    }
    if (at < 0) return undefined;
    return guards.every(acceptsAbsence) ? asOptional(present()) : present();
  }

  /** Joins the containers among `guards`, none of which wraps another. */
  #containers(guards: AnyGuard[], forms: Form[]): AnyGuard {
    const objects = forms.filter((form) =>
      form.is === "object"
    ) as ObjectForm[];
    const arrays = forms.filter((form) =>
      form.is === "array" && form.item
    ) as ArrayForm[];
    const records = forms.filter((form) =>
      form.is === "record"
    ) as RecordForm[];
    const collections = forms.filter((form) =>
      form.is === "collection"
    ) as CollectionForm[];
    const members = objects.length
      ? [this.#object(objects, records, namedFieldsOf(guards))]
      : [];
    const declared = objects.flatMap(({ keys }) => keys);
    const tuples = joinTuples(listsAmong(guards), (item) => this.tighten(item));
    if (tuples) members.push(tuples);
    for (const [i, form] of forms.entries()) {
      if (tuples && (form.is === "array" || form.is === "tuple")) {
        // It is there for its bounds and its `uniqueBy`.
        members.push(guards[i]!);
      } else if (form.is === "array" && form.item) {
        const item = this.tighten(arrays.map(({ item }) => item!));
        members.push(
          isArrayOf(item, {
            minLength: form.min,
            maxLength: form.max,
            uniqueBy: form.uniqueBy,
          }),
        );
      } else if (form.is === "record") {
        const record = this.#record(form, records, declared);
        members.push(withFields(record, fieldsOf(guards[i])));
      } else if (form.is === "collection") {
        members.push(this.#collection(form, collections));
      } else if (form.is === "object") {
        // It still refuses the keys of the others.
        if (form.strict) members.push(guards[i]!);
      } else members.push(this.tighten([guards[i]!]));
    }
    return members.length === 1 ? members[0]! : isIntersectionOf(members);
  }

  /** A record's guard whose values may have the keys that any of `all` declares. It leaves out the `declared` keys. */
  #record(
    { base, key, required, except }: RecordForm,
    all: RecordForm[],
    declared: readonly (string | symbol)[] = [],
  ): AnyGuard {
    const value = this.tighten(all.map(({ value }) => value));
    return buildRecord("RecordOf", {
      base,
      key,
      value,
      required,
      except: declared.length
        ? new Set([...declared, ...except ?? []])
        : except,
    });
  }

  /** The same for a map or a set. */
  #collection({ Class, key }: CollectionForm, all: CollectionForm[]): AnyGuard {
    const value = this.tighten(all.map(({ value }) => value));
    if (Class === Set) return isSetOf(value);
    return key
      ? isMapOf(value, this.tighten(all.flatMap(({ key }) => key ?? [])))
      : isMapOf(value);
  }

  /** One object guard with the fields of all of `objects`. Beside a record, any key is declared. */
  #object(
    objects: ObjectForm[],
    records: RecordForm[] = [],
    named: Fields = {},
  ): AnyGuard {
    const fields = joinFields(
      [...objects.map(({ fields }) => fields), named],
      records,
      intersect,
    );
    const loose = isObjectOf<Fields>(
      Object.fromEntries(
        fields.map(([key, field]) => [key, this.tighten([field])]),
      ),
    );
    return records.length ? loose : isStrictOf(loose);
  }
}
