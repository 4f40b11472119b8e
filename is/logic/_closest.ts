import type { Inquiry } from "../../_core/explain/step.ts";
import type {
  CollectionForm,
  ObjectForm,
  RecordForm,
  UnionForm,
} from "../../_core/guard/form.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { formOf } from "../../_core/guard/part.ts";
import { arrayLength } from "../../_core/reflect/arrays.ts";
import { entriesOf } from "../../_core/reflect/collection.ts";
import { keysAgainst, recordKeys, takesKey } from "../../_core/reflect/keys.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { attempt, peek } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { lengthsOf } from "../list/_tuple_parts.ts";
import { isUnknown } from "../value/primitives.ts";
import {
  alternativesOf,
  enters,
  namedGuardsAt,
  opensLazy,
} from "./_alternatives.ts";
import {
  addPart,
  blank,
  isCloser,
  joined,
  type Likeness,
} from "./_likeness.ts";
import type { Tag, TagFinder } from "./_tags.ts";

/** The member that a value was meant for, or the tag that selects none. */
export type Closest =
  | { member: AnyGuard; tag?: undefined }
  | { member?: undefined; tag: Tag };

/** Through this many `Lazy` a value is compared; further in, a part only passes or fails. */
const LAZY_LEVELS = 3;

/** With this many faults, a list is as unlike as can be. */
const MAX_FAULTS = 10_000;

/** Finds, among the members of a union that refused a value, the one to blame. */
export class Comparison {
  readonly #judge: Inquiry;
  readonly #finder: TagFinder;
  readonly #known = new ListMap<Likeness>();
  #level = 0;

  constructor(judge: Inquiry, finder: TagFinder) {
    this.#judge = judge;
    this.#finder = finder;
  }

  /** Chooses among `members`, which all enter `x`: by their tags, and then by likeness. */
  closest(
    members: readonly AnyGuard[],
    x: unknown,
    used: PropertyKey[] = [],
  ): Closest {
    const tag = members.length > 1 && this.#finder.find(members, used);
    if (!tag) return { member: this.#mostAlike(members, x) };
    const { key, others } = tag;
    const value = this.#tagOf(members, tag, x);
    const selected = tag.selected.get(value) ?? [];
    if (value !== undefined && selected.length) {
      const rivals = others.filter((member) =>
        namedGuardsAt(member, key).some((field) =>
          this.#judge.passes(field, value)
        )
      );
      return this.closest([...selected, ...rivals], x, [...used, key]);
    }
    // An absent tag selects nothing, but those that allow it are still in the running.
    const allowing = new Set([...selected, ...others]);
    if (!allowing.size || !allowing.has(this.#mostAlike(members, x))) {
      return { tag };
    }
    const left = members.filter((member) => allowing.has(member));
    return this.closest(left, x, [...used, key]);
  }

  /** The tag of `x`, as it is once one of `members` has filled it in or converted it. */
  #tagOf(
    members: readonly AnyGuard[],
    { key, selected }: Tag,
    x: unknown,
  ): unknown {
    const sent = peek(x, key), { finished } = this.#judge;
    if (!finished || sent !== undefined && selected.has(sent)) return sent;
    for (const member of members) {
      for (const field of namedGuardsAt(member, key)) {
        const value = finished(field, sent);
        if (value !== undefined && selected.has(value)) return value;
      }
    }
    return sent;
  }

  #mostAlike(members: readonly AnyGuard[], x: unknown): AnyGuard {
    if (members.length === 1) return members[0]!;
    return members
      .map((member) => ({ member, likeness: this.likenessOf(member, x) }))
      .reduce((best, next) =>
        isCloser(next.likeness, best.likeness) ? next : best
      )
      .member;
  }

  likenessOf(guard: AnyGuard, x: unknown): Likeness {
    if (!isObjectLike(x) || !enters(guard, x)) return this.#asWhole(guard, x);
    const form = formOf(guard);
    switch (form.is) {
      case "object":
        return this.#ofObject(form, x);
      case "array":
        return this.#ofItems(
          x,
          form.min,
          form.max,
          () => form.item ?? isUnknown,
        );
      case "tuple": {
        const { min, max } = lengthsOf(form), length = arrayLength(x);
        return this.#ofItems(x, min, max, (i) => form.itemAt(i, length));
      }
      case "record": {
        const keys = attempt((x) => recordKeys(x, this.#judge.listKeys), x) ||
          [];
        return this.#ofEntries(form, keys.map((key) => [key, peek(x, key)]));
      }
      case "collection":
        return this.#ofEntries(
          form,
          attempt((x) => [...entriesOf(form.Class, x)], x) || [],
        );
      case "optional":
        return this.likenessOf(form.inner, x);
      case "refine": {
        const likeness = this.likenessOf(form.inner, x);
        return {
          ...likeness,
          faults: likeness.faults || +!this.#judge.passes(guard, x),
        };
      }
      case "union":
        if (opensLazy(form)) {
          return this.#behindLazy(guard, x, () => this.#ofUnion(form, x));
        }
        // The member is compared again once it is chosen, which would double at each level.
        return this.#known.obtain(
          [this.#level, form, x],
          () => this.#ofUnion(form, x),
        );
      case "intersection":
        return form.members.map((member) => this.likenessOf(member, x)).reduce(
          joined,
        );
      case "lazy":
        return this.#behindLazy(
          guard,
          x,
          () => this.likenessOf(form.target(), x),
        );
      case "any":
      case "type":
      case "literal":
      case "string":
      case "number":
      case "opaque":
      case "not":
        return this.#asWhole(guard, x);
    }
  }

  #asWhole(guard: AnyGuard, x: unknown): Likeness {
    if (this.#judge.passes(guard, x)) return blank();
    return { ...blank(), misfits: +isObjectLike(x), faults: 1 };
  }

  #add(whole: Likeness, guard: AnyGuard, part: unknown): void {
    if (!this.#judge.passes(guard, part)) {
      addPart(whole, this.likenessOf(guard, part));
    }
  }

  #ofUnion(form: UnionForm, x: unknown): Likeness {
    const members = alternativesOf(form.members).filter((member) =>
      enters(member, x)
    );
    const { member, tag } = this.closest(members, x);
    return member
      ? this.likenessOf(member, x)
      : { ...blank(), keys: [tag.key], faults: 1 };
  }

  #behindLazy(guard: AnyGuard, x: unknown, compare: () => Likeness): Likeness {
    if (this.#level === LAZY_LEVELS) return this.#asWhole(guard, x);
    const likeness = this.#known.obtain([++this.#level, guard, x], compare);
    this.#level--;
    return likeness;
  }

  #ofObject(form: ObjectForm, x: object): Likeness {
    const { fields, strict } = form;
    const keys: PropertyKey[] = [], likeness = { ...blank(), keys };
    for (const key of form.keys) {
      const field = fields[key]!, value = peek(x, key);
      if (value !== undefined || attempt((x) => key in x, x)) keys.push(key);
      else if (formOf(field).is === "optional") continue;
      this.#add(likeness, field, value);
    }
    if (strict) {
      const all = keysAgainst(form, x, this.#judge) || [];
      likeness.faults += Math.max(0, all.length - keys.length);
    }
    return likeness;
  }

  #ofItems(
    x: unknown,
    min: number,
    max: number,
    guardOf: (i: number) => AnyGuard,
  ): Likeness {
    const length = arrayLength(x), entries = Math.min(length, max);
    const likeness = {
      ...blank(),
      entries,
      faults: +(length < min || length > max),
    };
    // A sparse array can claim billions of items that it does not hold.
    for (let i = 0; i < entries && likeness.faults < MAX_FAULTS; i++) {
      this.#add(likeness, guardOf(i), peek(x, i));
    }
    return likeness;
  }

  #ofEntries(
    form: RecordForm | CollectionForm,
    entries: [unknown, unknown][],
  ): Likeness {
    const likeness = blank();
    const passes = (key: unknown): boolean =>
      !form.key || this.#judge.passes(form.key, key);
    for (const [key, value] of entries) {
      if (
        form.is === "record"
          ? takesKey(passes, key as PropertyKey)
          : passes(key)
      ) {
        likeness.entries++;
        if (form.is === "record" && form.except?.has(key as string)) continue;
        this.#add(likeness, form.value, value);
      } else likeness.faults++;
    }
    return likeness;
  }
}
