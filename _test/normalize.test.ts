import { AssertError, normalize } from "@proven/is";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

const refuses = (call: (x: unknown) => unknown, ...values: unknown[]) =>
  values.forEach((x) => assertThrows(() => call(x), AssertError));

describe("normalize", () => {
  it("Date", () => {
    assertEquals(
      ["2024-02-29", "2024-02-29 08:30", "2024-02-29 23:59:59"].map((x) =>
        normalize.Date(x)
      ),
      ["2024-02-29 00:00:00", "2024-02-29 08:30:00", "2024-02-29 23:59:59"],
    );
    refuses(
      normalize.Date,
      "2023-02-29",
      "2024-02-29T08:30",
      "2024-02-29 24:00",
      "2024-02-29 ",
      new Date(),
    );
    assertThrows(
      () => normalize.Date("2024-02-29 08:30", ["YYYY-MM-DD"]),
      AssertError,
      "expected YYYY-MM-DD, got string(length 16)",
    );
  });

  it("Time", () => {
    assertEquals(
      normalize.Time("08:00", { min: "08:00:00", max: "08:00" }),
      "08:00:00",
    );
    assertEquals([normalize.Time("00:00"), normalize.Time("23:59:59")], [
      "00:00:00",
      "23:59:59",
    ]);
    refuses(normalize.Time, "8:00", "24:00", "08:60", "08:00:60", 800);
    refuses(
      (x) =>
        normalize.Time(x, { gt: "08:00", lt: "09:00", templates: ["hh:mm"] }),
      "08:00",
      "09:00",
      "08:30:00",
    );
    assertThrows(
      () => normalize.Time("07:00", { min: "08:00" }),
      AssertError,
      "expected time >= 08:00:00",
    );
  });

  it("Duration", () => {
    assertEquals(
      ["-01:30", "+1:00:01", "100:00", "-00:00", "-00:30"].map((x) =>
        normalize.Duration(x)
      ),
      [-5400, 3601, 360000, 0, -1800],
    );
    refuses(
      normalize.Duration,
      "01",
      "01:60",
      "--1:00",
      "9".repeat(20) + ":00",
      60,
    );
    refuses((x) => normalize.Duration(x, ["hh:mm:ss"]), "01:30");
  });

  it("Email, Url, Uuid, Hex and Ipv4", () => {
    assertEquals(normalize.Email('"A@B"@Example.COM'), '"A@B"@example.com');
    assertEquals([
      normalize.Url("HTTPS://A.co/./b"),
      normalize.Url("FTP://a.co", ["ftp"]),
      normalize.Url("mailto:a", "any"),
    ], ["https://a.co/b", "ftp://a.co/", "mailto:a"]);
    const id = crypto.randomUUID();
    assertEquals([
      normalize.Uuid(id.toUpperCase(), 4),
      normalize.Hex("AB", 2),
      normalize.Ipv4("1.2.3.4"),
    ], [id, "ab", "1.2.3.4"]);
    refuses(normalize.Url, "ftp://a.co", new URL("https://a.co"));
    refuses((x) => normalize.Uuid(x, 7), id);
    refuses((x) => normalize.Hex(x, 2), "ABC", 12);
    refuses(normalize.Email, "a@b");
    refuses(normalize.Ipv4, "01.2.3.4");
  });

  it("tells a mistake in its arguments from bad input", () => {
    const mistakes = [
      () => normalize.Date("", []),
      () => normalize.Time("", { min: "9" }),
      () => normalize.Time("", { min: "10:00", max: "09:00" }),
      () => normalize.Uuid("", 9 as never),
    ];
    for (const mistake of mistakes) {
      assertEquals(
        assertThrows(mistake, TypeError, "normalize.").name,
        "TypeError",
      );
    }
  });
});
