// Random guards with transforms, each beside a naive model of what `parse` gives for it.
import { as, is, type Predicate } from "@proven/is";
import type { Dice } from "./dice.ts";

type Guard = Predicate<unknown>;
type Bag = Record<string, unknown>;

export const FAILS = Symbol("fails");

export interface Modelled {
  guard: Guard;
  /** JSON that mostly passes. Each number and string in it occurs once. */
  value(): unknown;
  /** The finished value, or `FAILS`. */
  model(x: unknown): unknown;
}

const isBag = (x: unknown): x is Bag => Object(x) === x && !Array.isArray(x);

export class Models {
  /** Each call of a conversion, as its number and its argument. */
  calls: string[] = [];
  #serial = 100;
  #sites = 0;

  constructor(readonly dice: Dice) {}

  #make(guard: Guard, good: () => unknown, model: Modelled["model"]): Modelled {
    const junk = () =>
      this.dice.pick([this.#serial++, `s${this.#serial++}`, null, [], {}]);
    return { guard, model, value: () => this.dice.oneIn(14) ? junk() : good() };
  }

  #leaf(): Modelled {
    const [guard, good] = this.dice.pick<[Guard, () => unknown]>([
      [is.Number, () => this.#serial++],
      [is.String, () => `s${this.#serial++}`],
    ]);
    return this.#make(guard, good, (x) => guard(x) ? x : FAILS);
  }

  /** A function that wraps its value, so that a second call would show, and refuses some. */
  #conversion(): (x: unknown) => unknown {
    const site = this.#sites++;
    return (x) => {
      const text = JSON.stringify(x) ?? "";
      this.calls.push(`${site} ${text}`);
      return /77|13/.test(text) ? FAILS : { site, of: x };
    };
  }

  #mapped(inner: Modelled): Modelled {
    const convert = this.#conversion();
    const call = (x: unknown, no: () => never) => {
      const made = convert(x);
      return made === FAILS ? no() : made as { site: number };
    };
    const guard = this.dice.oneIn(2)
      ? as.Mapped(inner.guard, call)
      : as.Mapped(inner.guard, call, is.ObjectOf({ site: is.Number }));
    return this.#then(guard, inner, convert);
  }

  #then(guard: Guard, inner: Modelled, next: Modelled["model"]): Modelled {
    const model = (x: unknown) => {
      const parsed = inner.model(x);
      return parsed === FAILS ? FAILS : next(parsed);
    };
    return { guard, value: inner.value, model };
  }

  #standard(): Modelled {
    const convert = this.#conversion(), inner = this.#leaf();
    const { model } = this.#then(inner.guard, inner, convert);
    const validate = (x: unknown) => {
      const value = model(x);
      return value === FAILS ? { issues: [{ message: "No" }] } : { value };
    };
    const guard = as.Standard({ "~standard": { version: 1, validate } });
    return { guard, value: inner.value, model };
  }

  /** Its inner guard makes objects with a `site`, which the fallback is too. */
  #caught(inner: Modelled): Modelled {
    const { guard, value, model } = this.#mapped(inner), site = -1;
    return {
      guard: as.Catch(guard, this.dice.oneIn(2) ? { site } : () => ({ site })),
      value,
      model(x) {
        const parsed = model(x);
        return parsed === FAILS ? { site } : parsed;
      },
    };
  }

  #json(inner: Modelled): Modelled {
    return this.#make(
      as.Json(inner.guard),
      () => JSON.stringify(inner.value()),
      (x) => is.JsonString(x) ? inner.model(JSON.parse(x)) : FAILS,
    );
  }

  #object(fields: Record<string, Modelled>): Modelled {
    const each = <T>(get: (field: Modelled, key: string) => T) =>
      Object.entries(fields).map(([key, field]) =>
        [key, get(field, key)] as const
      );
    const given = (entries: (readonly [string, unknown])[]) =>
      Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    const guards = each(({ guard }) => guard);
    const whole = is.ObjectOf(Object.fromEntries(guards));
    const halves = [guards.slice(0, 1), guards.slice(1)].map((some) =>
      is.ObjectOf(Object.fromEntries(some))
    );
    const needs = Object.keys(fields).slice(0, 1);
    return this.#make(
      this.dice.pick<Guard>([
        whole,
        whole,
        is.IntersectionOf(halves),
        is.ExtendOf(halves[0], halves[1]),
        is.Refine(whole, () => true, { needs }),
      ]),
      () => given([...each(({ value }) => value()), ["other", 1]]),
      (x) => {
        if (!isBag(x)) return FAILS;
        const made = each(({ model }, key) => model(x[key]));
        return made.some(([, value]) => value === FAILS) ? FAILS : given(made);
      },
    );
  }

  #optional({ guard, value, model }: Modelled): Modelled {
    return {
      guard: as.Optional(guard),
      value: () => this.dice.oneIn(3) ? undefined : value(),
      model: (x) => x === undefined ? x : model(x),
    };
  }

  #fields(depth: number): Record<string, Modelled> {
    const fields = this.dice.list(1, 3, () => {
      const field = this.any(depth - 1);
      return this.dice.oneIn(4) ? this.#optional(field) : field;
    });
    return Object.fromEntries(fields.map((field, i) => ["abc"[i], field]));
  }

  #list(item: Modelled): Modelled {
    return this.#make(
      is.ArrayOf(item.guard),
      () => this.dice.list(0, 3, item.value),
      (x) => {
        const items = Array.isArray(x) ? x.map(item.model) : [FAILS];
        return items.includes(FAILS) ? FAILS : items;
      },
    );
  }

  /** `as.From` passes a new list of finished objects on to the same guard. */
  #reversed(depth: number): Modelled {
    const list = this.#list(this.#object(this.#fields(depth)));
    const reverse = (items: unknown) => [...items as unknown[]].reverse();
    return this.#then(as.From(list.guard, list.guard, reverse), list, reverse);
  }

  #firstOf(members: Modelled[], build: (guards: Guard[]) => Guard): Modelled {
    return this.#make(
      build(members.map(({ guard }) => guard)),
      () => this.dice.pick(members).value(),
      (x) =>
        members.reduce<unknown>(
          (made, { model }) => made === FAILS ? model(x) : made,
          FAILS,
        ),
    );
  }

  #tagged(depth: number): Modelled {
    const members = ["p", "q"].map((tag) => {
      const guard = is.LiteralOf(tag);
      const kind = {
        guard,
        value: () => tag,
        model: (x: unknown) => x === tag ? x : FAILS,
      };
      const member = this.#object({ kind, ...this.#fields(depth) });
      const whole = this.dice.oneIn(2) ? this.#mapped(member) : member;
      // The fields of another tag's member are not read.
      return {
        ...whole,
        model: (x: unknown) =>
          isBag(x) && x.kind === tag ? whole.model(x) : FAILS,
      };
    });
    return this.#firstOf(members, is.UnionOf);
  }

  #nullable({ guard, value, model }: Modelled): Modelled {
    return this.#make(
      is.NullableOf(guard),
      value,
      (x) => x === null ? x : model(x),
    );
  }

  #recursive(depth: number): Modelled {
    let level = 0;
    const self: Modelled = {
      guard: is.Lazy(() => whole.guard),
      model: (x) => whole.model(x),
      value() {
        const value = ++level > 2 ? null : whole.value();
        level--;
        return value;
      },
    };
    const next = this.#nullable(this.dice.oneIn(2) ? self : this.#mapped(self));
    const node = this.#object({
      ...this.#fields(depth),
      next: this.#optional(next),
    });
    const whole: Modelled = this.dice.oneIn(2) ? node : this.#mapped(node);
    return whole;
  }

  any(depth: number): Modelled {
    const inner = () => this.any(depth - 1);
    if (depth <= 0) return this.dice.oneIn(6) ? this.#standard() : this.#leaf();
    return this.dice.pick([
      () => this.#mapped(inner()),
      () => this.#mapped(inner()),
      () => this.#caught(inner()),
      () => this.#json(inner()),
      () => this.#object(this.#fields(depth)),
      () => this.#object(this.#fields(depth)),
      () => this.#list(inner()),
      () => this.#reversed(depth),
      () => this.#firstOf(this.dice.list(2, 3, inner), is.FirstOf),
      () => this.#tagged(depth),
      () => this.#nullable(inner()),
      () => this.#recursive(depth),
    ])();
  }
}
