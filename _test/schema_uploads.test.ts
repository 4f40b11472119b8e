import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { toOpenApiComponents } from "@proven/is/schema";

describe("the components of a request", () => {
  it("leave out of required what has a default", () => {
    const New = is.ObjectOf({
      name: is.String,
      role: as.Default(is.String, "guest"),
    });
    assertEquals(toOpenApiComponents({ New }).New.required, ["name", "role"]);
    assertEquals(toOpenApiComponents({ New }, { io: "input" }).New.required, [
      "name",
    ]);
    assertThrows(
      () => toOpenApiComponents({ New }, { io: "both" as never }),
      TypeError,
      "io",
    );
  });

  it("spell an upload as OpenAPI 3.0 does", () => {
    const guards = {
      File: is.Refine(is.File, Boolean),
      Blob: is.Blob,
      Map: is.Map,
    };
    const binary = { type: "string", format: "binary" },
      unrepresentable = "nearest";
    assertEquals(toOpenApiComponents(guards, { unrepresentable }), {
      File: binary,
      Blob: binary,
      Map: {},
    });
    assertEquals(
      toOpenApiComponents(guards, { unrepresentable, target: "draft-2020-12" })
        .Blob,
      {},
    );
  });
});
