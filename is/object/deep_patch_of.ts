import { converts } from "../../_core/guard/conversion.ts";
import { fieldsOf, needFields } from "../../_core/guard/fields.ts";
import type { Form, UnionForm } from "../../_core/guard/form.ts";
import { need } from "../../_core/guard/need.ts";
import { obtain } from "../../_core/guard/obtain.ts";
import { formOf } from "../../_core/guard/part.ts";
import { withMarksOf } from "../../_core/guard/same_as.ts";
import type { AnyGuard } from "../../_core/types/predicate.ts";
import { hasOptional } from "../../as/optional.ts";
import { hasReadonly, underModifiers } from "../../as/readonly.ts";
import { unionLike } from "../logic/_union.ts";
import { isLazy } from "../logic/lazy.ts";
import type { DeepPatch } from "./_derived_types.ts";
import { readsBySource, takesFields, withoutCatch } from "./_marked.ts";
import { patch } from "./_patch.ts";
import type { WithFields } from "./_types.ts";

/** Each `Lazy` made here. A patch that refers to itself leads back to one, which must not be made anew for ever. */
const PATCHED = /* @__PURE__ */ new WeakSet<Form>();

/** Builds guards again as patches. Each is built once, so that a recursive one leads back to its own patch. */
class Patcher {
  readonly #made = new Map<AnyGuard, AnyGuard>();

  /** The patch of the object that `guard` takes, or else `guard` itself. */
  patchOf(guard: AnyGuard): AnyGuard {
    return obtain(this.#made, guard, () => this.#rebuild(guard));
  }

  #rebuild(guard: AnyGuard): AnyGuard {
    if (hasOptional(guard) || hasReadonly(guard)) {
      return underModifiers(guard, (inner) => this.patchOf(inner));
    }
    if (readsBySource(guard)) return guard;
    if (fieldsOf(guard)) {
      if (converts(guard, readsBySource)) return guard;
      return patch(guard, "DeepPatchOf", (field) => this.patchOf(field));
    }
    const form = formOf(guard);
    if (form.is === "lazy") {
      if (PATCHED.has(form)) return guard;
      const lazy = isLazy(() => this.patchOf(form.target()));
      PATCHED.add(formOf(lazy));
      return withMarksOf(withoutCatch(guard), lazy);
    }
    const union = form.is === "union" && this.#union(form);
    return union ? withMarksOf(withoutCatch(guard), union) : guard;
  }

  /** Of several objects, a part would not tell which is meant. */
  #union(form: UnionForm): AnyGuard | false {
    const objects = form.members.filter(takesFields);
    const [sole] = objects;
    if (objects.length !== 1 || this.patchOf(sole!) === sole) return false;
    return unionLike(
      form,
      form.members.map((member) =>
        member === sole ? this.patchOf(sole) : member
      ),
    );
  }
}

/**
 * Accepts what `is.PatchOf` does, for every object that is reached through
 * objects; a list that is sent is read whole.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { as, is } from "@proven/is";
 * import { parse } from "@proven/is/parse";
 *
 * const isUser = is.ObjectOf({
 *   name: is.String,
 *   mail: is.ObjectOf({ news: is.Boolean, replies: as.Default(is.Boolean, true) }),
 * });
 * assertEquals(parse({ mail: { news: false } }, is.DeepPatchOf(isUser)), { mail: { news: false } });
 * ```
 */
export function isDeepPatchOf<P extends AnyGuard & WithFields<unknown>>(
  guard: P,
): DeepPatch<P> {
  needFields(guard, "DeepPatchOf");
  need(
    !converts(guard, readsBySource),
    "DeepPatchOf",
    "an object guard that is not made of another object by as.From; patch its source",
  );
  return new Patcher().patchOf(guard) as never;
}
