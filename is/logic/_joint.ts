import { respell } from "../../_core/guard/alias.ts";
import { conversionOf } from "../../_core/guard/conversion.ts";
import type {
  Form,
  RecordForm,
  RecordRule,
  TupleForm,
} from "../../_core/guard/form.ts";
import type { Joint, ListShape, ObjectShape } from "../../_core/guard/joint.ts";
import { ListMap } from "../../_core/guard/list_map.ts";
import { formOf, partOf } from "../../_core/guard/part.ts";
import { canHaveFields, isPlain } from "../../_core/reflect/objects.ts";
import { attempt } from "../../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { isUnknown } from "../value/primitives.ts";
import {
  itemGuardsOf,
  type Join,
  joinFields,
  keysNamedBy,
  listsAmong,
  namedFieldsOf,
} from "./_join.ts";

function formsAmong<Is extends Form["is"]>(
  guards: readonly AnyGuard[],
  is: Is,
): Extract<Form, { is: Is }>[] {
  return guards.map(formOf).filter((form) => form.is === is) as never;
}

function needsInstance(
  guard: AnyGuard,
  x: Record<PropertyKey, unknown>,
): boolean {
  const form = formOf(guard), keys = keysNamedBy(guard);
  if (form.is === "opaque" && form.custom || !guard(x)) return false;
  // A typed array has a key for each index.
  if (!keys.length) return !guard(ArrayBuffer.isView(x) ? {} : { ...x });
  return keys.some((key) =>
    key in x && !Object.hasOwn(x, key) &&
    (typeof key === "symbol" || typeof x[key] === "function")
  );
}

function joinRecords(records: RecordForm[], join: Join): RecordRule {
  return {
    base: join(records.map(({ base }) => base)),
    key: join(records.flatMap(({ key }) => key ?? [])),
    value: join(records.map(({ value }) => value)),
    required: records.flatMap(({ required }) => required),
    except: new Set(records.flatMap(({ except = [] }) => [...except])),
  };
}

function joinObjects(guards: readonly AnyGuard[], join: Join): ObjectShape {
  const objects = formsAmong(guards, "object"),
    records = formsAmong(guards, "record");
  return {
    is: "object",
    fields: Object.fromEntries(
      joinFields(
        [...objects.map(({ fields }) => fields), namedFieldsOf(guards)],
        records,
        join,
      ),
    ),
    closed: objects.filter(({ strict }) => strict),
    record: records.length ? joinRecords(records, join) : undefined,
  };
}

/** What is left to read of a tuple's rest once each item has been read by all its guards. */
function restsOf(tuple: TupleForm): TupleForm[] {
  const { rest } = tuple, form = rest && formOf(rest);
  if (form?.is !== "array" || !tuple.placeInRest || hasOddRest(tuple)) {
    return [];
  }
  return [{
    ...tuple,
    rest: respell(partOf(rest!), { form: { ...form, item: isUnknown } }),
  }];
}

function joinLists(guards: readonly AnyGuard[], join: Join): ListShape {
  const lists = listsAmong(guards), items = new ListMap<AnyGuard>();
  function itemAt(i: number, length: number): AnyGuard {
    const all = itemGuardsOf(lists, i, length);
    return items.obtain(all, () => join(all));
  }
  return {
    is: "list",
    lists,
    itemAt,
    rests: formsAmong(guards, "tuple").flatMap(restsOf),
  };
}

/** Whether the shape of a list leaves out some of what this guard asks. */
function hasOddRest(form: Form): boolean {
  return form.is === "tuple" && !!form.rest &&
    (formOf(form.rest).is !== "array" || !!conversionOf(form.rest));
}

/** A value is a container of only one kind, so guards of any other kind are judges. */
export function jointOf(conjuncts: readonly AnyGuard[], join: Join): Joint {
  const joint = (
    shape: Joint["shape"],
    isInShape: (form: Form) => unknown,
  ): Joint => {
    const judges = conjuncts.filter((guard) => !isInShape(formOf(guard)));
    return {
      shape,
      judges,
      whole: join(conjuncts),
      needsInstance: (x) =>
        shape?.is === "object" && canHaveFields(x) &&
        attempt(
          (x) => !isPlain(x) && judges.some((guard) => needsInstance(guard, x)),
          x,
        ),
    };
  };
  const [first, ...others] = formsAmong(conjuncts, "collection");
  if (first) {
    const all = [first, ...others.filter(({ Class }) => Class === first.Class)];
    const key = join(all.flatMap(({ key }) => key ?? [])),
      value = join(all.map(({ value }) => value));
    return joint(
      { ...first, key, value },
      (form) => all.includes(form as never),
    );
  }
  if (listsAmong(conjuncts).length) {
    const shape = joinLists(conjuncts, join);
    return joint(
      shape,
      (form) => shape.lists.includes(form as never) && !hasOddRest(form),
    );
  }
  const isObject = ({ is }: Form): boolean =>
    is === "object" || is === "record";
  return joint(
    conjuncts.map(formOf).some(isObject)
      ? joinObjects(conjuncts, join)
      : undefined,
    isObject,
  );
}
