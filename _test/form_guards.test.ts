import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { as, is } from "@proven/is";
import { accepts, faults, messages, passes, rejects } from "./support/check.ts";

describe("is.EmailOf", () => {
  const RARE = {
    quoted: ['"a b"@example.com'],
    ipLiteral: ["a@[192.0.2.1]", "a@[IPv6:2001:db8::1]"],
    international: ["zoë@example.com", "a@bücher.example", "用户@例子.广告"],
  };

  it("takes each rarer kind only if asked", () => {
    for (const option of ["none", ...Object.keys(RARE)]) {
      const guard = is.EmailOf(option === "none" ? {} : { [option]: true });
      accepts(guard, "ada.l+x@mail.example.com");
      rejects(
        guard,
        "",
        "a@b",
        "a..b@example.com",
        "a b@example.com",
        "a@example.com\n",
        "a\u2028@example.com",
        "\ud800@example.com",
        1,
      );
      for (const [kind, addresses] of Object.entries(RARE)) {
        for (const address of addresses) {
          assertEquals(
            passes(guard, address),
            kind === option,
            `${option}: ${address}`,
          );
        }
      }
    }
  });

  it("refuses an unknown option", () => {
    assertThrows(
      () => is.EmailOf({ quotes: true } as never),
      TypeError,
      "quotes",
    );
  });
});

describe("local times", () => {
  it("have no offset, optional seconds and real days", () => {
    accepts(is.LocalTime, "00:00", "23:59:59", "09:30:00.123");
    rejects(
      is.LocalTime,
      "",
      "24:00",
      "9:30",
      "09:60",
      "09:30:60",
      "09:30Z",
      "09:30:00+01:00",
      "09:30\n",
    );
    accepts(
      is.LocalDateTime,
      "2031-04-03T09:30",
      "2032-02-29T09:30:15.5",
      "2000-02-29T00:00",
    );
    rejects(
      is.LocalDateTime,
      "2031-04-03",
      "2031-02-29T09:30",
      "2100-02-29T09:30",
      "2031-04-31T09:30",
      "2031-04-03T09:30Z",
    );
  });
});

describe("is.LocalDateTime with a long year", () => {
  it("takes it as HTML does, and knows its leap years", () => {
    accepts(
      is.LocalDateTime,
      "12031-04-03T09:30",
      "275760-09-13T00:00",
      "12000-02-29T00:00",
      "10004-02-29T00:00",
    );
    rejects(
      is.LocalDateTime,
      "031-04-03T09:30",
      "+12031-04-03T09:30",
      "10100-02-29T00:00",
      "12031-02-29T00:00",
    );
  });
});

describe("is.GlobalInstanceOf", () => {
  it("looks the class up when it is called", () => {
    class Late {}
    const guard = is.GlobalInstanceOf("ProvenLate"),
      globals = globalThis as Record<string, unknown>;
    rejects(guard, new Late());
    globals.ProvenLate = Late;
    try {
      accepts(guard, new Late());
      assertEquals(messages(guard, {}), [
        "expected instance of ProvenLate, got object",
      ]);
    } finally {
      delete globals.ProvenLate;
    }
  });

  it("is false for a global that is no class", () => {
    for (const name of ["Math", "parseInt", "undefined"]) {
      rejects(is.GlobalInstanceOf(name), {});
    }
  });
});

describe("is.RequiredOf a record", () => {
  it("wants every key, and no other", () => {
    const guard = is.RequiredOf(
      is.RecordOf(
        as.Optional(is.String),
        is.UnionOf([is.LiteralOf("en"), is.LiteralOneOf([1, "1"])]),
      ),
    );
    accepts(guard, { en: "", 1: "" });
    assertEquals(faults(guard, { en: "" }), [["missing_key", "1"]]);
    assertEquals(faults(guard, { en: undefined, 1: "" }), [[
      "invalid_type",
      "en",
    ]]);
    assertEquals(faults(guard, { en: "", fr: "" }), [["invalid_key", "fr"], [
      "missing_key",
      "1",
    ]]);
  });

  it("words an absent key with the message of its value", () => {
    const guard = is.RequiredOf(
      is.RecordOf(as.Message(is.String, "Mine"), is.LiteralOf("en")),
    );
    assertEquals(messages(guard, {}), ["Mine"]);
  });

  it("needs a finite set of keys", () => {
    for (
      const record of [
        is.RecordOf(is.String),
        is.RecordOf(is.String, is.String),
      ]
    ) {
      assertThrows(
        () => is.RequiredOf(record as never),
        TypeError,
        "finite set of keys",
      );
    }
  });
});
