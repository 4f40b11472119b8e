import {
  conversionOf,
  converts,
  isFinal,
} from "../../_core/guard/conversion.ts";
import type { Form, LazyForm } from "../../_core/guard/form.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";

/** For each key, the only values that anything a guard accepts has there. */
export type Tags = ReadonlyMap<PropertyKey, ReadonlySet<unknown>>;

/** A key whose value tells members of a union apart. */
export interface Tag {
  key: PropertyKey;
  /** For each value, the members that allow it. */
  selected: Map<unknown, AnyGuard[]>;
  /** The members that ask for no literal there. */
  others: AnyGuard[];
}

const NO_TAGS: Tags = /* @__PURE__ */ new Map();

/** What a `Lazy` stands for, unless it cannot say yet. Its own check reports why. */
export function tryTarget(form: LazyForm): AnyGuard | undefined {
  try {
    return form.target();
  } catch {
    return undefined;
  }
}

/** Finds tags. It resolves each `Lazy` in its way, and looks at each form once. */
export class TagFinder {
  readonly #tags = new Map<Form, Tags>();
  readonly #literals = new Map<Form, ReadonlySet<unknown> | null>();
  readonly #found = new ListMap<Tag | null>();

  /** With `isSent`, it finds the tags of what is sent to `parse`, of which most guards that convert have none. */
  constructor(readonly isSent?: boolean) {}

  /** What is sent for an `as.Mapped` has the tags of its source. */
  #sourceOf(guard: AnyGuard | undefined): AnyGuard | undefined {
    const conversion = this.isSent && guard ? conversionOf(guard) : undefined;
    return isFinal(conversion) ? conversion.source : undefined;
  }

  /** A set that holds all that `guard` accepts; `null` if no finite one is known. */
  literalsOf(guard: AnyGuard | undefined): ReadonlySet<unknown> | null {
    const source = this.#sourceOf(guard);
    if (source) return this.literalsOf(source);
    if (!guard || this.isSent && converts(guard)) return null;
    const form = formOf(guard);
    return obtain(this.#literals, form, () => {
      switch (form.is) {
        case "literal":
          return new Set(form.values);
        case "optional": {
          const values = this.literalsOf(form.inner);
          return values && new Set([...values, undefined]);
        }
        case "refine":
          return this.literalsOf(form.inner);
        case "lazy":
          return this.literalsOf(tryTarget(form));
        case "union":
          return unite(form.members.map((member) => this.literalsOf(member)));
        case "intersection":
          return form.members.map((member) => this.literalsOf(member)).find(
            Boolean,
          ) ?? null;
        default:
          return null;
      }
    });
  }

  tagsOf(guard: AnyGuard | undefined): Tags {
    const source = this.#sourceOf(guard);
    if (source) return this.tagsOf(source);
    if (!guard || this.isSent && converts(guard)) return NO_TAGS;
    const form = formOf(guard);
    return obtain(this.#tags, form, () => {
      switch (form.is) {
        case "object":
          return tagsAt(
            form.keys,
            (key) => this.literalsOf(form.fields[key]),
          );
        case "tuple":
          return tagsAt(form.head.keys(), (i) => this.literalsOf(form.head[i]));
        case "refine":
          return this.tagsOf(form.inner);
        case "lazy":
          return this.tagsOf(tryTarget(form));
        case "union": {
          const all = form.members.map((member) => this.tagsOf(member));
          return tagsAt(
            all[0]?.keys() ?? [],
            (key) => unite(all.map((tags) => tags.get(key))),
          );
        }
        case "intersection": {
          const merged = new Map<PropertyKey, ReadonlySet<unknown>>();
          for (
            const [key, values] of form.members.flatMap((
              member,
            ) => [...this.tagsOf(member)])
          ) {
            const earlier = merged.get(key) ?? values;
            merged.set(
              key,
              new Set([...earlier].filter((value) => values.has(value))),
            );
          }
          return merged;
        }
        default:
          return NO_TAGS;
      }
    });
  }

  /** The tag that most of `members` have, and among equals the one that leaves the fewest to try. */
  find(
    members: readonly AnyGuard[],
    used: readonly PropertyKey[] = [],
  ): Tag | undefined {
    return this.#found.obtain(
      [...used, ...members],
      () => this.#search(members, used) ?? null,
    ) ?? undefined;
  }

  #search(
    members: readonly AnyGuard[],
    used: readonly PropertyKey[],
  ): Tag | undefined {
    const owners = new Map<PropertyKey, AnyGuard[]>();
    for (const member of members) {
      for (const key of this.tagsOf(member).keys()) {
        if (!used.includes(key)) obtain(owners, key, () => []).push(member);
      }
    }
    let best: Omit<Tag, "others"> | undefined, mostOwners = 0, fewestLeft = 0;
    for (const [key, tagged] of owners) {
      if (tagged.length < mostOwners) continue;
      const selected = new Map<unknown, AnyGuard[]>();
      for (const member of tagged) {
        for (const value of this.tagsOf(member).get(key)!) {
          obtain(selected, value, () => []).push(member);
        }
      }
      const sizes = Array.from(selected.values(), (some) => some.length);
      if (sizes.every((size) => size === tagged.length)) continue;
      const left = sizes.reduce((a, b) => Math.max(a, b));
      if (tagged.length === mostOwners && left >= fewestLeft) continue;
      best = { key, selected };
      mostOwners = tagged.length;
      fewestLeft = left;
    }
    if (!best) return undefined;
    const { key } = best;
    return {
      ...best,
      others: members.filter((member) => !this.tagsOf(member).has(key)),
    };
  }
}

function tagsAt<K extends PropertyKey>(
  keys: Iterable<K>,
  valuesAt: (key: K) => ReadonlySet<unknown> | null,
): Tags {
  const tags = new Map<PropertyKey, ReadonlySet<unknown>>();
  for (const key of keys) {
    const values = valuesAt(key);
    if (values) tags.set(key, values);
  }
  return tags;
}

function unite(
  sets: (ReadonlySet<unknown> | null | undefined)[],
): ReadonlySet<unknown> | null {
  return sets.every(Boolean) ? new Set(sets.flatMap((set) => [...set!])) : null;
}
