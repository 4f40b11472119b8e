import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, type FileOptions, is, type Predicate, validate } from "@proven/is";
import { plainEnglish } from "@proven/is/wording";
import {
  accepts,
  faults,
  hostile,
  messages,
  rejects,
} from "./support/check.ts";
import { Dice } from "./support/dice.ts";
import { parsed, refusals } from "./support/parsed.ts";
import { body } from "./support/schemas.ts";

const fileOf = (size: number, type = "") =>
  new File([new Uint8Array(size)], "a", { type });

function worded(guard: Predicate<unknown>, x: unknown) {
  const result = validate(x, guard, { wording: plainEnglish });
  return result.ok ? [] : result.issues.map(({ message }) => message);
}

describe("is.FileOf", () => {
  it("accepts a file within its sizes", () => {
    const guard = is.FileOf({ minSize: 1, maxSize: 2 });
    accepts(guard, fileOf(1), fileOf(2));
    rejects(guard, fileOf(0), fileOf(3), new Blob(["a"]), {
      name: "a",
      size: 1,
    }, hostile());
  });

  it("gives one verdict as a guard, to validate and to parse, for random rules", () => {
    const dice = new Dice(7919), seen = { passed: 0, failed: 0 };
    const ranges = {
      "image/*": ["image/png", "image/gif"],
      "image/png": ["image/png"],
      "text/csv": ["text/csv"],
    };
    for (let i = 0; i < 300; i++) {
      const minSize = dice.below(3), maxSize = minSize + dice.below(5);
      const listed = dice.list(1, 3, () => dice.pick(Object.entries(ranges)));
      const guard = is.FileOf({
        minSize,
        maxSize,
        types: listed.map(([range]) => range),
      });
      const size = dice.below(6),
        type = dice.pick(["image/png", "image/gif", "text/csv", ""]);
      const file = fileOf(size, type), holder = is.ObjectOf({ file: guard });
      const isGood = size >= minSize && size <= maxSize &&
        listed.some(([, types]) => types.includes(type));
      (isGood ? accepts : rejects)(guard, file);
      for (
        const from of [undefined, "text", "form", "env", "headers"] as const
      ) {
        if (isGood) {
          assertStrictEquals(
            (parsed(holder, { file }, { from }) as { file: File }).file,
            file,
          );
        } else {assertEquals(
            refusals(holder, { file }, { from }),
            faults(holder, { file }),
          );}
      }
      seen[isGood ? "passed" : "failed"]++;
    }
    assert(Math.min(seen.passed, seen.failed) > 30, JSON.stringify(seen));
  });

  it("goes by the declared type, without its case and its parameters", () => {
    const guard = is.FileOf({ types: ["image/*", "Text/CSV"] });
    accepts(
      guard,
      ...["image/png", "image/svg+xml", "text/csv;charset=utf-8"].map((type) =>
        fileOf(1, type)
      ),
    );
    rejects(
      guard,
      ...[
        "",
        "image",
        "image/",
        "imagery/png",
        "text/csv2",
        "image/png,text/html",
      ].map((type) => fileOf(1, type)),
    );
    accepts(is.FileOf({ types: ["*/*"] }), fileOf(1));
  });

  it("words each rule", () => {
    const guard = is.FileOf({
      minSize: 1,
      maxSize: 1500,
      types: ["image/png", "image/gif"],
    });
    assertEquals(faults(guard, fileOf(0)), [["out_of_range"], [
      "invalid_value",
    ]]);
    assertEquals(worded(guard, fileOf(0, "image/png")), [
      "Must be a file of at least 1 byte",
    ]);
    assertEquals(worded(guard, fileOf(1501)), [
      "Must be a file of at most 1.5 kB",
      "Must be a file of type image/png or image/gif",
    ]);
    assertEquals(worded(is.FileOf({ minSize: 5 * 2 ** 20 }), fileOf(0)), [
      "Must be a file of at least 5 MiB",
    ]);
    assertEquals(worded(guard, "a"), ["Must be a file"]);
    assertEquals(
      messages(
        as.Message(guard, { max: "Too large", one_of: "No image" }),
        fileOf(1501),
      ),
      ["Too large", "No image"],
    );
  });

  it("is read from a form as is.File is", () => {
    const isImage = is.FileOf({ types: ["image/*"] }), from = "form";
    const guard = is.ObjectOf({
      one: as.Optional(isImage),
      all: is.ArrayOf(isImage),
    });
    const form = new FormData();
    form.append("one", new File([], ""));
    form.append("all", fileOf(1, "image/png"));
    assertEquals(Object.keys(parsed(guard, form, { from }) as object), ["all"]);
    form.append("all", fileOf(1, "text/html"));
    assertEquals(refusals(guard, form, { from }), [[
      "invalid_value",
      "all",
      1,
    ]]);
    assertEquals(
      body(isImage, { target: "openapi-3.0", unrepresentable: "nearest" }),
      { type: "string", format: "binary" },
    );
  });

  it("refuses misuse when it is built", () => {
    for (
      const options of [
        undefined,
        { size: 1 },
        { maxSize: -1 },
        { maxSize: NaN },
        { minSize: 2, maxSize: 1 },
        { types: "image/*" },
        { types: [] },
        { types: [".png"] },
      ]
    ) {
      assertThrows(
        () => is.FileOf(options as FileOptions),
        TypeError,
        "FileOf: expected",
      );
    }
  });
});
