import { getUuidVersion, is, type Predicate } from "@proven/is";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { accepts, rejects } from "./support/check.ts";

const label = "a".repeat(63);

/** For each format: strings that its standard allows, and near misses. */
const CASES: Record<string, [valid: string[], invalid: string[]]> = {
  Email: [
    [
      "a@b.co",
      "!#$%&'*+-/=?^_`{|}~@x.org",
      '"a b@c"@x.org',
      '"a\\"b"@x.org',
      '""@x.org',
      "a@[192.0.2.001]",
      "a@[ipv6:2001:db8::1]",
      "a@[IPv6:::ffff:192.0.2.1]",
      "a".repeat(64) + "@x.org",
      `a@${label}.${label}.${label}.${"a".repeat(60)}`,
    ],
    [
      "a@b",
      "a.@x.org",
      "a..b@x.org",
      "a,b@x.org",
      "a(b)@x.org",
      '"a"b@x.org',
      '"a\\"@x.org',
      "é@x.org",
      "a@x-.org",
      "a@x.org.",
      "a@192.0.2.1",
      "a@[::1]",
      "a@[IPv6:1:2:3:4:5:6:7::]",
      "a@[IPv6:1:2:3:4:5::1.2.3.4]",
      "a@[192.0.2.0001]",
      "a".repeat(65) + "@x.org",
      `a@${label}.${label}.${label}.${"a".repeat(61)}`,
    ],
  ],
  Hostname: [
    [
      "a",
      "3com.com",
      "xn--bcher-kva.example",
      "a--b",
      label,
      `${label}.${label}.${label}.${"a".repeat(61)}`,
    ],
    [
      "",
      ".",
      "a.",
      ".a",
      "a..b",
      "a_b",
      "a-",
      "a.-b",
      "1.2.3.4",
      "\u212a.com",
      label + "a",
      `${label}.${label}.${label}.${"a".repeat(62)}`,
    ],
  ],
  Ipv4: [["0.0.0.0", "255.249.199.9"], [
    "1.2.3",
    "1.2.3.4.",
    "1.2.3.4.5",
    "256.0.0.0",
    "1.2.3.00",
    "1234",
  ]],
  Ipv6: [
    [
      "::",
      "1::",
      "1:2:3:4:5:6:7::",
      "::2:3:4:5:6:7:8",
      "ABCD:2:3:4:5:6:7:8",
      "1:2:3:4:5:6:1.2.3.4",
      "::1.2.3.4",
    ],
    [
      ":",
      ":::",
      "1::2::3",
      ":1::",
      "1:2:3:4:5:6:7",
      "1:2:3:4::5:6:7:8",
      "12345::",
      "1.2.3.4",
      "1.2.3.4::",
      "::1.2.3.04",
      "[::1]",
      "::1%0",
    ],
  ],
  Uri: [
    [
      "a:",
      "a:/",
      "file:///etc",
      "a://u:p@h:/p?q/?#f/?",
      "a://[v1.x:y]",
      "a://[::1]:80",
      "x+y-z.0:%Af",
      "a:b//c",
    ],
    [
      "",
      "a",
      "a://h:p",
      "a://u@v@h",
      "a:#1#2",
      "a:%",
      "a:[x]",
      "a://[1.2.3.4]",
      "a://[::1]x",
      "a://[v.x]",
      "a:b c",
    ],
  ],
  HttpUrl: [["HTTP://a", "https://[::1]/"], [
    "https://",
    "ftp://a",
    "//a",
    "httpss://a",
  ]],
  IsoDate: [["0000-02-29", "2000-02-29", "2023-07-31", "2023-08-31"], [
    "1900-02-29",
    "2023-09-31",
    "2023-00-01",
    "2023-01-00",
    "2023-1-01",
  ]],
  IsoTime: [
    [
      "00:00:00z",
      "23:59:59.123456789-00:00",
      "23:59:60Z",
      "01:29:60+01:30",
      "15:59:60-08:00",
      "00:29:60-23:30",
    ],
    [
      "12:00:00",
      "12:00Z",
      "24:00:00Z",
      "22:59:60Z",
      "23:59:60+01:00",
      "12:00:00.Z",
      "12:00:00,5Z",
      "12:00:00+0100",
      "12:00:00+24:00",
    ],
  ],
  IsoDateTime: [
    [
      "2024-01-01t00:00:00z",
      "2016-12-31T23:59:60Z",
      "2017-01-01T08:59:60+09:00",
    ],
    [
      "2024-01-01 00:00:00Z",
      "2023-02-29T00:00:00Z",
      "2016-12-30T23:59:60Z",
      "2016-12-31T08:59:60+09:00",
    ],
  ],
  IsoTimestamp: [["0000-01-01T00:00:00.000Z", "9999-12-31T23:59:59.999Z"], [
    "2016-12-31T23:59:60.000Z",
    "2024-01-01T00:00:00.000z",
    "2024-01-01T00:00:00.000+00:00",
    "+010000-01-01T00:00:00.000Z",
  ]],
  IsoDuration: [
    ["P1Y2M3DT4H5M6S", "P2W", "PT36H", "P0D", "P1M", "PT1M2S", "p1yt1s"],
    [
      "P",
      "PT",
      "P1DT",
      "P1Y1D",
      "PT1H1S",
      "P1W1D",
      "P1H",
      "P1D1M",
      "PT0.5S",
      "-P1D",
      "P1",
    ],
  ],
  Base64: [["", "Zg==", "Zm8=", "Zm9v", "+/+/"], [
    "Zg",
    "Zg=",
    "Z===",
    "====",
    "Zg==Zg==",
    "-_-_",
    "Zm 9",
  ]],
  Semver: [
    [
      "0.0.0",
      "1.2.3-0.0a.-.x--y",
      "1.2.3+001.-",
      "1.2.3-a+01",
      "1.2.3+a-01",
      "9".repeat(30) + ".0.0",
    ],
    [
      "1.2",
      "01.2.3",
      "1.2.3-",
      "1.2.3-01",
      "1.2.3-a.01",
      "1.2.3-a..b",
      "1.2.3-.a",
      "1.2.3-a.+b",
      "1.2.3+",
      "1.2.3+.a",
      "1.2.3+a+b",
      "1.2.3-a_b",
    ],
  ],
  UuidV4: [["00000000-0000-4000-B000-000000000000"], [
    "00000000-0000-4000-c000-000000000000",
    "00000000-0000-4000-7000-000000000000",
  ]],
  Hex: [["0", "aF"], ["", "g", "0x0"]],
  Ean13: [["0000000000000", "9780201379624"], [
    "9780201379625",
    "978020137962",
  ]],
  HttpMethod: [["GET", "pAtCh"], ["GETS", "po\u017ft"]],
  NumericString: [["0", "+1.", ".5", "-1E-7", "-Infinity", "007"], [
    "",
    ".",
    " 1",
    "1e",
    "0x1",
    "1_0",
    "NaN",
    "infinity",
  ]],
  SafeIntegerString: [["0", "-9007199254740991"], [
    "9007199254740992",
    "+1",
    "1e3",
    "-",
  ]],
  Identifier: [["_", "π", "𠮷a", "a\u200d", "async"], [
    "",
    "1a",
    "a-b",
    "await",
    "let",
    "😀",
  ]],
};

const guardOf = (name: string) => Reflect.get(is, name) as Predicate<unknown>;

describe("formats", () => {
  for (const [name, [valid, invalid]] of Object.entries(CASES)) {
    it(name, () => {
      accepts(guardOf(name), ...valid);
      rejects(guardOf(name), ...invalid, ...valid.map((x) => Object(x)));
      // The URL parser trims white space.
      if (name !== "HttpUrl") {
        rejects(guardOf(name), ...valid.flatMap((x) => [x + "\n", "\n" + x]));
      }
    });
  }

  it("are built with arguments", () => {
    accepts(
      is.UrlOf({ protocols: ["FTP", "git+ssh"] }),
      "ftp://a",
      "GIT+SSH://a",
    );
    rejects(is.UrlOf({ protocols: ["ftp"] }), "sftp://a", "ftp");
    rejects(is.HexOf(2), "a", "abc");
    rejects(is.HttpMethodOf("GET"), "post");
    assertEquals(
      [
        "00000000-0000-8000-8000-000000000000",
        "00000000-0000-0000-0000-000000000000",
        "ffffffff-ffff-ffff-ffff-ffffffffffff",
        1,
      ].map(getUuidVersion),
      [8, null, null, null],
    );
  });
});

// Work that grew with the square of 10 MB would never end, so these need no clock.
describe("10 MB", () => {
  const long = (start: string, unit: string, end: string) =>
    start + unit.repeat(1e7 / unit.length) + end;
  const LONG: [name: string, start: string, unit: string, end: string][] = [
    ["Uri", "a://", "a", "/"],
    ["Uri", "a://", "a:", "@h"],
    ["Uri", "a:", "/%20", ""],
    ["Uri", "a://[v1.", "a", "]"],
    ["Semver", "1.0.0-", "a.", "a"],
    ["Semver", "1.0.0-", "0a.", "a"],
    ["Semver", "1.0.0-a.", "0", "a"],
    ["Semver", "1.0.0+", "0.", "0"],
    ["Semver", "", "1", ".0.0"],
    ["IsoDuration", "P1Y", "1", "M"],
    ["IsoDuration", "PT", "1", "S"],
    ["IsoTime", "00:00:00.", "1", "Z"],
    ["IsoDateTime", "2024-01-01T00:00:00.", "1", "Z"],
    ["Base64", "", "abcd", ""],
    ["Hex", "", "a", ""],
    ["NumericString", "", "1", ""],
    ["SafeIntegerString", "", "0", ""],
    ["Identifier", "", "𠮷", ""],
    ["BlankString", "", " ", ""],
    ["WhitespaceString", "", "\u3000", ""],
    ["JsonString", '"', "a", '"'],
  ];

  it("of a format with no length limit passes, and its near miss fails", () => {
    for (const [name, start, unit, end] of LONG) {
      const x = long(start, unit, end), guard = guardOf(name);
      // `Not` is false too where a check gave up.
      assertEquals(
        [guard(x), is.Not(guard)(x + "^^^^")],
        [true, true],
        `${name} ${start}${unit}`,
      );
    }
  });

  it("of a URL's path or data passes", () => {
    accepts(
      is.UrlString,
      long("https://例.jp/", "a", ""),
      long("data:,", "%20", ""),
    );
  });

  it("of any other is refused", () => {
    const misses = [
      long("", "a.", "@a.co"),
      long("a@", "a.", "co"),
      long("", "1:", ""),
      long("", "1", ""),
      long('"', "\\a", ""),
      long("http://", "a", " b"),
      long("ht\ttp://a", "\u0301\u0316", ""),
      long("https:xn--", "ba", ""),
    ];
    for (
      const name of [
        "Email",
        "Hostname",
        "Ip",
        "Uuid",
        "UuidV4",
        "IsoDate",
        "IsoTimestamp",
        "Sha256",
        "Ean13",
        "HttpMethod",
        "HttpUrl",
      ]
    ) {
      for (const x of misses) {
        assertEquals(is.Not(guardOf(name))(x), true, name);
      }
    }
  });
});
