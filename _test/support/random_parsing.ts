import { as, defineGuard, is, type Predicate } from "@proven/is";
import { parserOf, tryParse } from "@proven/is/parse";
import type { Dice } from "./dice.ts";

type Guard = Predicate<unknown>;
type Bag = Record<string, unknown>;

/** A random guard, its structure for a naive model to read, and a maker of JSON that mostly passes it. */
export interface Case {
  guard: Guard;
  value(): unknown;
  /** How many guards it is made of. */
  size: number;
  fields?: Map<string, Case>;
  /** The keys that an opaque guard names. */
  names?: string[];
  entry?: Case;
  itemAt?(i: number, length: number): Case;
  anyOf?(): Case[];
  allOf?: Case[];
}

export interface Features {
  defaults?: boolean;
  conversions?: boolean;
  /** `as.Mapped` with a result guard, `as.Catch`, `as.Json`, `is.FirstOf`, and refinements with `needs`. */
  transforms?: boolean;
  /** With those, also `as.Mapped` with no result guard, and `as.Standard`. */
  parseOnly?: boolean;
  /** Members of an intersection that judge the object as a whole. */
  wholes?: boolean;
  /** Told of each call of a user's function, with the guard that its value must have passed. */
  onCall?(site: object, value: unknown, passed: Guard): void;
}

const KEYS = ["a", "b", "c", "d"];
const isBag = (x: unknown): x is Bag => Object(x) === x && !Array.isArray(x);
const sum = (parts: Case[]) => parts.reduce((n, { size }) => n + size, 1);

/** `x` as a form would spell it. */
export const spelled = (x: unknown): unknown =>
  JSON.parse(
    JSON.stringify(x),
    (_, part) => Object(part) === part ? part : `${part ?? ""}`,
  );

/** Two values as one that has the keys of both. */
function merged(a: unknown, b: unknown): unknown {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.map((x, i) => merged(x, b[i]));
  }
  if (!isBag(a) || !isBag(b)) return a ?? b;
  return Object.fromEntries(
    Object.keys({ ...a, ...b }).map((key) => [key, merged(a[key], b[key])]),
  );
}

/** Makes random guards. Each number and most strings in their values occur only once. */
export class Cases {
  /** Whether it has put a union inside an intersection, where each member is read beside the other guards. */
  hasJoinedUnion = false;
  #serial = 100;
  #unions = 0;

  constructor(readonly dice: Dice, readonly features: Features = {}) {}

  #junk(): unknown {
    const n = this.#serial++;
    return this.dice.pick([n, `s${n}`, null, true, "x", [], {}, [n], {
      $ne: n,
    }]);
  }

  #make(
    guard: Guard,
    good: () => unknown,
    parts: Case[] = [],
    shape?: Partial<Case>,
  ): Case {
    const value = () => this.dice.oneIn(16) ? this.#junk() : good();
    return { guard, value, size: sum(parts), ...shape };
  }

  #literal(...values: (string | number)[]): Case {
    return this.#make(is.LiteralOneOf(values), () => this.dice.pick(values));
  }

  #leaf(): Case {
    const number = () => this.#serial++, text = () => `s${this.#serial++}`;
    const [guard, good] = this.dice.pick<[Guard, () => unknown]>([
      [is.Number, number],
      [is.Port, number],
      [is.String, text],
      [is.StringOf({ minLength: 2 }), text],
      [is.Boolean, () => false],
      [is.Null, () => null],
      [is.LiteralOneOf(["x", 1]), () => "x"],
      [is.Unknown, () => this.#junk()],
      [is.Not(is.String), number],
    ]);
    const leaf = this.#make(guard, good);
    if (!this.features.defaults || !this.dice.oneIn(4)) return leaf;
    return this.#make(
      as.Default(guard, good()),
      () => this.dice.oneIn(2) ? undefined : good(),
    );
  }

  #wrapped(guard: Guard, inner: Case, good = inner.value): Case {
    return { guard, value: good, size: inner.size + 1, allOf: [inner] };
  }

  #optional(inner: Case): Case {
    const mark = this.dice.oneIn(3) ? as.ExactOptional : as.Optional;
    return this.#wrapped(
      mark(inner.guard),
      inner,
      () => this.dice.oneIn(2) ? undefined : inner.value(),
    );
  }

  #object(depth: number, more: [string, Case][] = []): Case {
    const { dice } = this;
    const own = dice.list(0, 3, (): [string, Case] => {
      const field = this.any(depth - 1);
      return [dice.pick(KEYS), dice.oneIn(3) ? this.#optional(field) : field];
    });
    const fields = new Map(
      dice.oneIn(2) ? [...more, ...own] : [...own, ...more],
    );
    const guards = Object.fromEntries(
      [...fields].map(([key, { guard }]) => [key, guard]),
    );
    const good = () =>
      Object.fromEntries([
        ...dice.list(
          0,
          1,
          () => [dice.pick([...KEYS, "z", "kind"]), this.#junk()],
        ),
        ...[...fields].map(([key, field]) => [key, field.value()]),
      ].filter(([, value]) => value !== undefined));
    return this.#make(is.ObjectOf(guards, { strict: dice.oneIn(6) }), good, [
      ...fields.values(),
    ], { fields });
  }

  #union(members: Case[]): Case {
    this.#unions++;
    const one = () => this.dice.pick(members).value();
    const good = () => this.dice.oneIn(3) ? merged(one(), one()) : one();
    const isOrdered = this.features.transforms && this.dice.oneIn(2);
    return this.#make(
      (isOrdered ? is.FirstOf : is.UnionOf)(members.map(({ guard }) => guard)),
      good,
      members,
      { anyOf: () => members },
    );
  }

  /** Members with one tag, two or none, of which each may be optional. */
  #tagged(depth: number): Case {
    const { dice } = this;
    const tags = () =>
      ["kind", "sub"].slice(0, dice.pick([0, 1, 1, 1, 2])).map(
        (key): [string, Case] => {
          const tag = this.#literal(
            ...dice.list(1, 2, () => dice.pick(["p", "q", "r", 1])),
          );
          return [key, dice.oneIn(4) ? this.#optional(tag) : tag];
        },
      );
    return this.#union(dice.list(2, 4, () => this.#object(depth, tags())));
  }

  #opaque(): Case {
    const name = this.dice.pick(KEYS), none = () => ({});
    const choices = [
      this.#make(is.HasKey(name), () => ({ [name]: this.#junk() }), [], {
        names: [name],
      }),
      this.#make(is.PlainObject, none),
      this.#make(is.Record, none),
      this.#make(is.JsonValue, none),
    ];
    if (this.features.wholes) {
      choices.push(
        this.#make(is.NonEmptyObject, () => ({ z: 1 })),
        this.#make(is.Not(is.HasKey(name)), none),
      );
    }
    return this.dice.pick(choices);
  }

  #record(depth: number): Case {
    const { dice } = this, entry = this.any(depth - 1);
    const some = is.RecordOf(entry.guard, is.LiteralOneOf(["a", "b"]));
    const guard = dice.pick<Guard>([
      is.RecordOf(entry.guard),
      is.RecordOf(entry.guard),
      some,
      is.RequiredOf(some),
    ]);
    const good = () =>
      Object.fromEntries(
        dice.list(
          0,
          3,
          () => [dice.pick(["a", "a", "b", "b", "c"]), entry.value() ?? null],
        ),
      );
    return this.#make(guard, good, [entry], { entry });
  }

  #list(depth: number): Case {
    const { dice } = this, item = this.any(depth - 1);
    const items = () => dice.list(0, 3, () => item.value() ?? null);
    const site = {},
      uniqueBy = (
        x: unknown,
      ) => (this.features.onCall?.(site, x, item.guard), typeof x);
    const array = is.ArrayOf(
      item.guard,
      dice.pick([
        {},
        {},
        { minLength: 1, maxLength: 2 },
        this.features.onCall ? { uniqueBy } : {},
      ]),
    );
    if (dice.oneIn(2)) {
      return this.#make(array, items, [item], { itemAt: () => item });
    }
    const head = this.any(depth - 1),
      tail = dice.list(0, 1, () => this.any(depth - 1));
    const tuple = is.TupleOf(
      [head.guard],
      array,
      tail.map(({ guard }) => guard),
    );
    const good = () => [
      head.value() ?? null,
      ...items(),
      ...tail.map((each) => each.value() ?? null),
    ];
    return this.#make(tuple, good, [head, item, ...tail], {
      itemAt: (i, length) => !i ? head : i === length - 1 && tail[0] || item,
    });
  }

  #intersection(depth: number): Case {
    const { dice } = this;
    const ofObjects = () =>
      dice.pick([
        () => this.#object(depth),
        () => this.#object(depth),
        () => this.#marked(this.#object(depth)),
        ...this.features.conversions
          ? [() => this.#converted(this.#object(depth))]
          : [],
        ...this.features.transforms
          ? [() => this.#transformed(this.#object(depth))]
          : [],
        () => this.#tagged(depth),
        () => this.#union(dice.list(2, 3, () => this.#object(depth))),
        () => this.#record(depth),
        () => this.#opaque(),
      ])();
    const before = this.#unions;
    const members = dice.list(
      2,
      3,
      dice.oneIn(6) ? () => this.#list(depth) : ofObjects,
    );
    this.hasJoinedUnion ||= this.#unions > before;
    const good = () => members.map((member) => member.value()).reduce(merged);
    return this.#make(
      is.IntersectionOf(members.map(({ guard }) => guard)),
      good,
      members,
      { allOf: members },
    );
  }

  #marked(inner: Case): Case {
    const { onCall } = this.features, site = {}, { guard } = inner;
    // Its verdict does not depend on keys that a copy may lack.
    const takesOthers = !this.dice.oneIn(8);
    const test = (
      x: unknown,
    ) => (onCall!(site, x, guard),
      typeof x === "number" ? x % 5 > 0 : takesOthers);
    const marks: (() => Guard)[] = [
      () => as.Message(guard, "Mine"),
      () => as.Readonly(guard),
      () => is.Lazy(() => guard),
    ];
    const refine = () => is.Refine(guard, test);
    return this.#wrapped(
      this.dice.pick(onCall ? [...marks, refine, refine, refine] : marks)(),
      inner,
    );
  }

  /** What is sent for these is not what their guards accept. */
  #converted(inner: Case): Case {
    const { guard, value } = inner, site = {};
    const isBox = is.ObjectOf({ box: is.Unknown });
    const unbox = (x: Bag) => (this.features.onCall?.(site, x, isBox), x.box);
    const changed = (change: (x: string) => string) => () => {
      const x = value();
      return typeof x === "string" ? change(x) : x;
    };
    const [marked, good] = this.dice.pick<() => [Guard, () => unknown]>([
      () => [as.From(guard, isBox, unbox), () => ({ box: value() })],
      () => [as.From(guard, is.Unknown, (x) => x), value],
      () => [as.FromText(guard), () => spelled(value() ?? null)],
      () => [as.Trimmed(guard), changed((x) => ` ${x}`)],
      () => [as.LowerCased(guard), changed((x) => x.toUpperCase())],
      () => [as.Split(is.ArrayOf(guard)), () => `${value()},${value()}`],
    ])();
    return this.#wrapped(marked, inner, good);
  }

  #transformed(inner: Case): Case {
    const { dice, features } = this, { guard, value, fields } = inner;
    const site = {}, sent = JSON.stringify(value() ?? null);
    const same = (x: unknown) => (features.onCall?.(site, x, is.Unknown), x);
    const sample = () => {
      const result = tryParse(JSON.parse(sent), guard);
      return (result.ok ? result.value : null) as never;
    };
    // Its own callbacks are no part of the case, so it stands for a fixed value.
    let made: unknown;
    const fallback = () => structuredClone(made ??= sample()) as never;
    const needs = [...fields?.keys() ?? []].slice(0, 1) as never[];
    const choices: (() => [Guard, () => unknown])[] = [
      () => [
        as.Mapped(guard, same, features.parseOnly ? is.Unknown : guard),
        value,
      ],
      () => [
        as.Mapped(guard, (x) => ({ box: same(x) }), is.HasKey("box")),
        value,
      ],
      () => [as.Catch(guard, fallback), value],
      () => [as.Json(guard), () => JSON.stringify(value())],
    ];
    if (needs.length && "predObj" in guard) {
      const test = (x: unknown) => JSON.stringify(same(x)).length % 5 > 0;
      choices.push(() => [is.Refine(guard, test, { needs }), value]);
    }
    if (features.parseOnly) {
      choices.push(
        () => [as.Mapped(guard, same), value],
        () => [as.Standard(parserOf(guard)), value],
      );
    }
    const [marked, good] = dice.pick(choices)();
    return this.#wrapped(marked, inner, good);
  }

  #custom(): Case {
    const site = {};
    const test = (
      x: unknown,
    ): x is number => (this.features.onCall!(site, x, is.Unknown),
      typeof x === "number");
    const defined = defineGuard<number>()((x, ok, no) =>
      test(x) ? ok(x) : no("Not mine")
    );
    return this.#make(
      this.dice.pick<Guard>([test, defined, is.Not(is.Not(test))]),
      () => this.#serial++,
    );
  }

  #recursive(depth: number): Case {
    let level = 0;
    const self: Case = {
      guard: is.Lazy(() => whole.guard),
      size: 1,
      anyOf: () => [whole],
      value() {
        const value = ++level > 3 ? undefined : whole.value();
        level--;
        return value;
      },
    };
    const node = () => this.#object(depth, [["next", this.#optional(self)]]);
    const whole: Case = this.dice.pick([
      node,
      () => this.#union([node(), node()]),
      () =>
        this.#union([
          this.#leaf(),
          this.#make(is.ArrayOf(self.guard), () => [self.value() ?? null], [], {
            itemAt: () => self,
          }),
        ]),
    ])();
    return whole;
  }

  any(depth: number): Case {
    if (this.features.conversions && this.dice.oneIn(5)) {
      return this.#converted(this.any(depth));
    }
    if (this.features.transforms && this.dice.oneIn(4)) {
      return this.#transformed(this.any(depth));
    }
    if (depth <= 0) {
      return this.features.onCall && this.dice.oneIn(6)
        ? this.#custom()
        : this.#leaf();
    }
    return this.dice.pick([
      () => this.#leaf(),
      () => this.#object(depth),
      () => this.#object(depth),
      () => this.#tagged(depth),
      () => this.#union(this.dice.list(2, 3, () => this.any(depth - 1))),
      () => this.#intersection(depth),
      () => this.#intersection(depth),
      () => this.#record(depth),
      () => this.#list(depth),
      () => this.#recursive(depth),
      () => this.#marked(this.any(depth - 1)),
      () => this.#marked(this.any(depth)),
      () => {
        const inner = this.any(depth - 1),
          none = this.#make(is.Null, () => null);
        return {
          ...this.#union([inner, none]),
          guard: is.NullableOf(inner.guard),
        };
      },
    ])();
  }
}

/**
 * Whether, for some choice of members that `x` itself passes, `copy` has
 * exactly those parts of `x` that they declare.
 */
export function isDeclaredPart(
  cases: Case[],
  x: unknown,
  copy: unknown,
): boolean {
  if (Object(x) !== x) return copy === x;
  const opened = cases.find(({ allOf, anyOf }) => allOf || anyOf);
  if (opened) {
    const others = cases.filter((each) => each !== opened);
    const choices = opened.anyOf?.().filter(({ guard }) => guard(x)).map((
      member,
    ) => [member]);
    return (choices ?? [opened.allOf!]).some((members) =>
      isDeclaredPart([...members, ...others], x, copy)
    );
  }
  if (!cases.some(({ fields, entry, itemAt }) => fields || entry || itemAt)) {
    return copy === x;
  }
  if (copy === x || Object(copy) !== copy) return false;
  const given = x as Bag, made = copy as Bag;
  return Object.keys({ ...given, ...made }).every((key) => {
    const parts = cases.flatMap(({ fields, entry, itemAt }) =>
      fields?.get(key) ?? entry ?? itemAt?.(+key, given.length as number) ?? []
    );
    const isNamed = parts.length ||
      cases.some(({ names }) => names?.includes(key));
    if (!isNamed) return !(key in made);
    return key in given && key in made && parts.every(({ guard }) =>
      guard(given[key])
    ) &&
      isDeclaredPart(parts, given[key], made[key]);
  });
}
