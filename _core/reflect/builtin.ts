import { receivedOf } from "../explain/received.ts";
import { objectLeaf } from "../guard/leaf.ts";
import { findPrototype, tagOf } from "./objects.ts";

/** The global classes, of which a runtime may lack any. */
type Scope = Record<string, (new () => object) | undefined>;

/** The global class of that name, if this runtime has it. */
export const globalClass = (name: string): Scope[string] =>
  // dnt-shim-ignore
  (globalThis as unknown as Scope)[name];

/** Whether the getter or method `probe` of `holder` accepts `x` as its `this`. */
export function works(holder: object, probe: string, x: object): boolean {
  try {
    const value = Reflect.get(holder, probe, x);
    if (typeof value === "function") value.call(x, "a");
    return value !== undefined;
  } catch {
    return false;
  }
}

/** Whether `x` is from another realm and its class has an ancestor `name`. */
export const descendsAbroad = (x: object, name: string): boolean =>
  !(x instanceof Object) &&
  !!findPrototype(
    x,
    (prototype) =>
      Object.getOwnPropertyDescriptor(prototype, "constructor")?.value?.name ===
        name,
  );

/**
 * Makes a guard for a built-in class. `probe` names a harmless getter or method
 * that throws on anything but a true instance; as throwing is slow, it is tried
 * only on what looks like one. `classIn` spells the name out, since to look a
 * global up by a variable takes longer than all the rest.
 */
export function builtin<G>(
  name: string,
  classIn: (scope: Scope) => Scope[string],
  probe: string,
  kind: string = name,
): G {
  function test(x: object): boolean {
    // dnt-shim-ignore
    const Class = classIn(globalThis as unknown as Scope);
    if (!Class) return false;
    // A wrapper, such as a reactive proxy, works through its own members.
    if (x instanceof Class) {
      return works(Class.prototype, probe, x) || works(x, probe, x);
    }
    return (tagOf(x) === name || descendsAbroad(x, name)) &&
      works(Class.prototype, probe, x);
  }
  return objectLeaf(
    kind,
    test,
    kind.endsWith("Object") ? name + " object" : name,
    {
      form: {
        is: "opaque",
        className: name,
        // Not "expected Map, got Map" for a forgery.
        explain: (x) => receivedOf(x) === name ? [{ received: "object" }] : [],
      },
    },
  );
}
