import { conversionOf } from "../_core/guard/conversion.ts";
import { type Compiler, descriptionOf } from "../_core/guard/description.ts";
import type { Shape } from "../_core/guard/joint.ts";
import { ListMap } from "../_core/guard/list_map.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { blameUnion } from "./_blame.ts";
import { conversionReader } from "./_conversion.ts";
import type { Dialect, Family, Planner, Slot } from "./_plan.ts";
import { newSlot } from "./_slot.ts";
import type { Reader } from "./_walk.ts";
import { collectionReader } from "./forms/_collection.ts";
import { intersectionReader } from "./forms/_intersection.ts";
import { conjunctsReader } from "./forms/_conjuncts.ts";
import { levelReader } from "./forms/_lazy.ts";
import { isLeaf, leafReader } from "./forms/_leaf.ts";
import { listReader } from "./forms/_list.ts";
import { objectReader } from "./forms/_object.ts";
import { unionReader } from "./forms/_union.ts";
import { optionalReader, refineReader } from "./forms/_wrappers.ts";

function newReader(guard: AnyGuard, planner: Planner): Reader {
  const { form, recursion, compiler } = partOf(guard);
  const conversion = conversionOf(guard);
  // A compiled guard keeps its speed within a plain one.
  planner.family.compiler ??= compiler;
  if (conversion) {
    return conversionReader(conversion, conversion.takeOff(guard), planner);
  }
  const ofShape = (shape: Shape): Reader =>
    planner.shapeReader(shape, !!recursion);
  if (isLeaf(guard)) return leafReader(guard);
  switch (form.is) {
    case "any":
    case "type":
    case "literal":
    case "string":
    case "number":
    case "opaque":
    case "not":
      return leafReader(guard);
    case "object":
      return ofShape({ ...form, closed: form.strict ? [form] : [] });
    case "record":
      return ofShape({ is: "object", fields: {}, closed: [], record: form });
    case "array":
      return ofShape({
        is: "list",
        lists: [form],
        itemAt: () => form.item!,
        rests: [],
      });
    case "tuple":
      return ofShape({
        is: "list",
        lists: [form],
        itemAt: form.itemAt,
        rests: form.placeInRest ? [form] : [],
      });
    case "collection":
      return ofShape(form);
    case "union":
      return unionReader(
        form,
        planner.readerOf,
        planner,
        (walk) => blameUnion(guard, planner, walk),
      );
    case "intersection":
      return intersectionReader(guard, form, planner);
    case "optional":
      return optionalReader(form, planner.readerOf(form.inner));
    case "refine":
      return refineReader(form, planner.readerOf(form.inner), form.inner);
    case "lazy":
      return levelReader(() => planner.readerOf(form.target()), form.target);
  }
}

/** Makes a planner. It makes each reader once, since a walk knows a cycle by reader and value. */
function newPlanner(dialect: Dialect, family: Family): Planner {
  const readers = new Map<object, Reader>(), joints = new ListMap<Reader>();
  const slots = new Map<AnyGuard, Slot>(), fields = new Map<AnyGuard, Slot>();
  const planner: Planner = {
    ...dialect,
    family,
    isLiteral: !dialect.from && !dialect.nullIsAbsent,
    readerOf(guard): Reader {
      // Marked and compiled guards share a form, and a foreign one has a new one each time.
      const form = !conversionOf(guard) && descriptionOf(guard)?.form;
      return obtain(readers, form || guard, () => newReader(guard, planner));
    },
    slotOf(guard, isField): Slot {
      const form = formOf(guard);
      if (form.is === "optional" && form.exact && !isField) {
        return planner.slotOf(form.inner);
      }
      return obtain(
        isField ? fields : slots,
        guard,
        () => newSlot(guard, planner, isField),
      );
    },
    shapeReader(shape, isRecursive): Reader {
      if (shape.is === "object") {
        return objectReader(shape, isRecursive, planner);
      }
      if (shape.is === "list") return listReader(shape, isRecursive, planner);
      return collectionReader(shape, isRecursive, planner);
    },
    readerOfAll: (conjuncts, joiner, isCombination) =>
      joints.obtain(conjuncts, () => {
        if (isCombination) family.combinations++;
        return conjunctsReader(conjuncts, joiner, planner);
      }),
  };
  return planner;
}

/** Makes the planners for one guard, each when it is first needed. */
export function newFamily(compiler: Compiler | undefined): Family {
  const planners = new ListMap<Planner>();
  const family: Family = {
    compiler,
    combinations: 0,
    plannerOf: (dialect) =>
      planners.obtain(
        [dialect.from, !dialect.nullIsAbsent, !dialect.isFinished],
        () => newPlanner(dialect, family),
      ),
  };
  return family;
}
