import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { AROUND_G, AROUND_KEY } from "../catalogue/combinators.ts";
import { TABLE } from "../catalogue/table.ts";
import {
  compileIn,
  COMPILERS,
  inUserProject,
} from "../support/user_project.ts";

const HEAD = `
import { as, assert, ensure, is, maybe, type PredicateType, validate } from "@proven/is";
import { compile } from "@proven/is/compile";
import * as dotted from "@proven/is/dotted";
declare function given<T>(): T;
type IsAny<T> = 0 extends 1 & T ? true : false;
declare function alike<A, B>(a: A, b: B): [A, B, IsAny<A>] extends [B, A, IsAny<B>] ? true : { a: A; b: B };
declare function valueOf<T>(result: { ok: true; value: T } | { ok: false }): T;
type Keeps<P> = "~narrows" extends keyof P ? false : "~inexact" extends keyof P ? true : false;
type Mixed = string | 0 | 1 | null | undefined | readonly string[] | unknown[] | ReadonlyMap<string, 1> | Set<unknown>
  | ((n: number) => string) | Promise<1> | { a: unknown };
const key = "k" as const;`;

/** One line that fails to compile if a verb and `if` disagree on an input of that type. */
function agreement(guard: string, input: string, name?: string): string {
  const x = `given<${input}>()`;
  const results = [
    `ensure(${x}, ${guard})`,
    `valueOf(validate(${x}, ${guard}))`,
    ...name ? [`dotted.ensure.${name}(${x})`] : [],
  ];
  const maybes = [
    `maybe(${x}, ${guard})`,
    ...name ? [`dotted.maybe.${name}(${x})`] : [],
  ];
  const asserts = [
    `assert(y, ${guard})`,
    ...name ? [`dotted.assert.${name}(y)`] : [],
  ];
  return `{ const x = ${x}; if (${guard}(x)) { ${
    [
      ...results.map((call) => `alike(x, ${call}) satisfies true;`),
      ...maybes.map((call) =>
        `alike(given<typeof x | undefined>(), ${call}) satisfies true;`
      ),
      ...asserts.map((call) =>
        `{ const y = ${x}; ${call}; alike(x, y) satisfies true; }`
      ),
    ].join(" ")
  } } }`;
}

function checks(guard: string, name?: string): string[] {
  const type = `PredicateType<typeof ${guard}>`;
  const blocks = [
    ...["unknown", `${type} | null`, `${type} | Mixed`].map((input) =>
      agreement(guard, input, name)
    ),
    // A copy of a checked value takes any other value of the guard's type.
    `{ const x = given<${type}>(); if (${guard}(x)) { let copy = x; copy = given<${type}>(); } }`,
    // An inexact guard leaves the value in the other branch, if it can carry a mark.
    `{ const x = given<${type} & {}>(); if (!${guard}(x)) alike(x, given<Keeps<typeof ${guard}> extends true ? ${type} & {} : typeof x>()) satisfies true; }`,
  ];
  // As functions, since the compiler follows the flow of only so much code.
  return blocks.map((block) => `() => ${block};`);
}

const built = (name: string, g: string, call: string): string[] => [
  `const ${name} = ((g) => ${call})(${g});`,
  ...checks(name),
];

const LINES = [
  HEAD,
  ...Object.keys(TABLE).filter((name) => name !== "Never").flatMap((name) =>
    checks(`is.${name}`, name)
  ),
  ...Object.entries(AROUND_G).flatMap(([name, call]) => [
    ...built(`exact${name}`, "is.String", call),
    ...built(`inexact${name}`, "is.Email", call),
  ]),
  ...Object.entries(AROUND_KEY).flatMap(([name, call]) =>
    built(`by${name}`, "0", call)
  ),
].join("\n").split("\n");

describe("each guard and combinator narrows alike in `if` and in every verb", () => {
  for (const compiler of COMPILERS) {
    it(
      compiler,
      () =>
        inUserProject({ "sweep.ts": LINES.join("\n") }, (folder) => {
          const { status, output } = compileIn(
            folder,
            compiler,
            "--noEmit",
            "sweep.ts",
          );
          const withSource = output.replace(
            /^sweep\.ts\((\d+),\d+\)/gm,
            (place, line) => `${LINES[line - 1]!.slice(0, 100)}\n${place}`,
          );
          assertEquals(status, 0, withSource);
        }),
    );
  }
});
