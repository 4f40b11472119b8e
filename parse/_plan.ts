import { delegatesOf } from "../_core/guard/delegates.ts";
import type { Fallback } from "../_core/guard/description.ts";
import type {
  ArrayForm,
  CollectionForm,
  ObjectForm,
  RecordForm,
  TupleForm,
} from "../_core/guard/form.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import type { Reader } from "./_pass.ts";

/** How the input is spelled. */
export interface Dialect {
  /** Strings may stand for other values. */
  text: boolean;
  /** `null` stands for an absent key, as a model in strict mode writes it. */
  nullIsAbsent: boolean;
}

/** What a reader does, where that is simple enough to be written out as code. */
export type Outline =
  | { is: "object"; form: ObjectForm; planOf(key: PropertyKey): Plan }
  | { is: "array"; item(): Plan }
  | { is: "default"; fallback: Fallback; inner: Plan };

/** How to read a value. Without `read`, it is handed on as it is. */
export interface Plan {
  read?: Reader | undefined;
  outline?: Outline | undefined;
}

/** Gives the plan for a value that must pass all of some guards. */
export type Planner = (guards: readonly AnyGuard[]) => Plan;

/** The guards for one value, by what they look into. */
export class Demands {
  readonly objects: ObjectForm[] = [];
  readonly records: RecordForm[] = [];
  readonly lists: (ArrayForm | TupleForm)[] = [];
  readonly collections: CollectionForm[] = [];
  readonly unions: AnyGuard[] = [];
  /** Those that may need more of an object than any other declares. */
  readonly opaque: AnyGuard[] = [];
  /** All of the above. */
  readonly guards: Set<AnyGuard> = new Set();

  constructor(guards: readonly AnyGuard[]) {
    for (const guard of guards) this.#add(guard);
  }

  get isRecursive(): boolean {
    return [...this.guards].some((guard) => partOf(guard).recursion);
  }

  #keep<T>(guard: AnyGuard, list: T[], item: T): void {
    if (!this.guards.has(guard)) list.push(item);
    this.guards.add(guard);
  }

  #add(guard: AnyGuard): void {
    const form = formOf(guard);
    switch (form.is) {
      case "object":
        return this.#keep(guard, this.objects, form);
      case "record":
        return this.#keep(guard, this.records, form);
      case "array":
        return form.item && this.#keep(guard, this.lists, form);
      case "tuple":
        return this.#keep(guard, this.lists, form);
      case "collection":
        return this.#keep(guard, this.collections, form);
      case "union":
        return this.#keep(guard, this.unions, guard);
      case "opaque":
      case "not":
        return this.#keep(guard, this.opaque, guard);
      case "optional":
      case "refine":
      case "lazy":
      case "intersection":
        return delegatesOf(form).forEach((delegate) => this.#add(delegate));
      case "any":
      case "type":
      case "literal":
      case "string":
      case "number":
        return;
      default:
        form satisfies never;
    }
  }
}
