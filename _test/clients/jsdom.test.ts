import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { JSDOM } from "jsdom";
import { is } from "@proven/is";

const { window } = new JSDOM();

/** Runs `work` with jsdom's class as the global one, as a test runner's jsdom environment has it. */
function withGlobalOfJsdom<T>(name: string, work: () => T): T {
  const own = Object.getOwnPropertyDescriptor(globalThis, name)!;
  Object.defineProperty(globalThis, name, {
    value: window[name],
    configurable: true,
  });
  try {
    return work();
  } finally {
    Object.defineProperty(globalThis, name, own);
  }
}

describe("with jsdom", () => {
  const classes = [
    ["URL", is.Url, ["http://a.example"]],
    ["URLSearchParams", is.UrlSearchParams, []],
    ["Blob", is.Blob, []],
    ["File", is.File, [[], "a.txt"]],
  ] as const;

  for (const [name, guard, args] of classes) {
    it(`a ${name} passes only if it is of the class that is global`, () => {
      const instances = [globalThis[name], window[name]].map((Class) =>
        Reflect.construct(Class, args)
      );
      assertEquals(instances.map(guard), [true, false]);
      assertEquals(withGlobalOfJsdom(name, () => instances.map(guard)), [
        false,
        true,
      ]);
    });
  }
});
