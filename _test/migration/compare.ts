// deno-lint-ignore-file no-explicit-any
import { isDeepStrictEqual } from "node:util";
import { is } from "@proven/is";
import * as dotted from "@proven/is/dotted";
import { BARE, type Row, rowsIn, sectionOf, textOf } from "./pages.ts";
import { C, POOL } from "./pool.ts";

/** Words that the page must have, and the values that they speak of. */
type Stated = Record<string, (x: any) => unknown>;

interface Differences {
  onlyTheirsTakes?: Stated;
  onlyOursTakes?: Stated;
  resultsDiffer?: Stated;
}

/** What a row needs beyond its own text to be run, and the differences in its last column. */
export interface Trial extends Differences {
  /** Their code in full, where the row abridges it. A list gives several for one of ours. */
  theirs?: (string | string[])[];
  /** Our code in full. Each must hold some of the row's. */
  ours?: string[] | undefined;
}

export interface Peer {
  name: string;
  page: string;
  heading: string;
  /** The names that their column uses. */
  scope: Record<string, unknown>;
  /** The same for ours, where they are not the usual ones. */
  ourScope?: Record<string, unknown>;
  /** The values to try, if not the usual ones. */
  pool?: Record<string, unknown>;
  /** By the first code of the row. A string says why the row cannot be run. */
  trials: Record<string, Trial | string>;
  /** The differences that the page states once, for all the rows. */
  throughout?: Differences;
  /** Their tests that need no row if one of ours has the name, as code. Ours gets the same arguments. */
  tests?: Record<string, string>;
  /** Applies what a column's code gave to `x`. By default a function is called. */
  apply?(made: any, x: unknown, side: "theirs" | "ours"): unknown;
}

/** For a peer that exports each test by a name like `isString`. */
export const testsAmong = (exports: object) =>
  Object.fromEntries(
    Object.keys(exports).filter((name) => /^is[A-Z]/.test(name))
      .map((name) => [name, name]),
  );

const OUR_SCOPE = {
  ...Object.fromEntries([...BARE].map(([name, { value }]) => [name, value])),
  dotted,
  p: is.String,
  // It shares some values with `p`, so that an intersection takes any.
  q: is.Truthy,
  o: is.ObjectOf({ a: is.Number }),
  o2: is.ObjectOf({ b: is.String }),
};

const REFUSED = Symbol("refused");

/** What the code makes of each value in the pool. A throw and `false` both refuse. */
function outcomesOf(code: string, peer: Peer, side: "theirs" | "ours") {
  const scope: Record<string, unknown> = {
    C,
    ...side === "ours" ? { ...OUR_SCOPE, ...peer.ourScope } : peer.scope,
  };
  delete scope.default;
  const untyped = code.replace(/(?<=\w)<[^>]*>(?=\()/g, "");
  const evaluate = new Function(
    "x",
    ...Object.keys(scope),
    `return ${untyped}`,
  );
  return Object.values(peer.pool ?? POOL).map((x) => {
    try {
      const made = evaluate(x, ...Object.values(scope));
      const result = peer.apply
        ? peer.apply(made, x, side)
        : /\bx\b/.test(code)
        ? made
        : Boolean(made(x));
      return result === false ? REFUSED : result;
    } catch {
      return REFUSED;
    }
  });
}

const takesAny = (outcomes: unknown[]) =>
  outcomes.some((outcome) => outcome !== REFUSED);

function pairsOf(row: Row, trial: Trial): [theirs: string, ours: string][] {
  const { theirs = row.theirs, ours = row.ours } = trial;
  if (theirs.length !== ours.length) {
    throw new Error(`the columns of ${row.theirs[0]} do not pair up`);
  }
  const stray = ours.find((code) =>
    !row.ours.some((own) => code.includes(own))
  );
  if (stray) throw new Error(`${stray} is not on the page`);
  return ours.flatMap((code, at) =>
    [theirs[at]].flat().map((other): [string, string] => [other, code])
  );
}

const KINDS = ["onlyTheirsTakes", "onlyOursTakes", "resultsDiffer"] as const;

/** A value on which two columns differ. */
interface Difference {
  pair: string;
  kind: typeof KINDS[number];
  name: string;
  value: unknown;
}

function differencesOf(peer: Peer, row: Row, trial: Trial): Difference[] {
  return pairsOf(row, trial).flatMap(([theirs, ours]) => {
    const left = outcomesOf(theirs, peer, "theirs");
    const right = outcomesOf(ours, peer, "ours");
    // So code that cannot run is not taken for agreement.
    if (!takesAny(left) && !takesAny(right)) {
      throw new Error(`neither ${theirs} nor ${ours} takes any value`);
    }
    return Object.entries(peer.pool ?? POOL).flatMap(
      ([name, value], at): Difference[] => {
        if (isDeepStrictEqual(left[at], right[at])) return [];
        const kind = right[at] === REFUSED
          ? "onlyTheirsTakes"
          : left[at] === REFUSED
          ? "onlyOursTakes"
          : "resultsDiffer";
        return [{ pair: `${theirs} ~ ${ours}`, kind, name, value }];
      },
    );
  });
}

const isStated = ({ kind, value }: Difference, stated: Differences = {}) =>
  Object.values(stated[kind] ?? {}).some((covers) => covers(value));

/** What `stated` claims that `text` does not say, or that none of `found` shows. */
function idleClaims(
  stated: Differences,
  text: string,
  found: Difference[],
): string[] {
  const said = text.replace(/\s+/g, " ");
  return KINDS.flatMap((kind) =>
    Object.entries(stated[kind] ?? {}).flatMap(([words, covers]) =>
      !said.includes(words)
        ? [`the page does not say "${words}"`]
        : found.some((each) => each.kind === kind && covers(each.value))
        ? []
        : [`no value shows "${words}"`]
    )
  );
}

const OUR_NAMES = new Map(
  Object.keys(is).map((name) => [name.toLowerCase(), name]),
);

const mentions = (text: string, name: string) =>
  new RegExp(`\\b${name}\\b`).test(text);

/** A row for each of their tests that has none, with our namesake, which must agree on everything. */
function impliedRows(peer: Peer, section: string): Row[] {
  const theirColumn = rowsIn(section).flatMap(({ theirs }) => theirs).join(" ");
  const prose = section.replace(/^\|.*/gm, "");
  return Object.entries(peer.tests ?? {}).flatMap(([name, theirs]) => {
    if (mentions(theirColumn, name)) return [];
    const ours = OUR_NAMES.get(name.replace(/^is(?=[A-Z])/, "").toLowerCase());
    if (!ours && mentions(prose, name)) return [];
    if (!ours) throw new Error(`${name} is neither ours nor on the page`);
    const given = /\(.*/.exec(theirs) ?? "";
    return [{ theirs: [theirs], ours: [`is.${ours}${given}`], difference: "" }];
  });
}

/** Runs both columns of a peer's rows over the pool, and lists where the page is wrong. */
export function faultsOfPage(peer: Peer): string[] {
  const section = sectionOf(peer.page, peer.heading);
  const rows = [...rowsIn(section), ...impliedRows(peer, section)];
  const faults = Object.keys(peer.trials)
    .filter((key) => !rows.some(({ theirs }) => theirs[0] === key))
    .map((key) => `${key} has no row`);
  const beyondRows = rows.flatMap((row) => {
    const trial = peer.trials[row.theirs[0]] ?? {};
    if (typeof trial === "string") return [];
    const found = differencesOf(peer, row, trial);
    faults.push(...idleClaims(trial, row.difference, found));
    return found.filter((each) => !isStated(each, trial));
  });
  const unstated = Map.groupBy(
    beyondRows.filter((each) => !isStated(each, peer.throughout)),
    ({ pair, kind }) => `${pair}: ${kind}`,
  );
  return [
    ...faults,
    ...idleClaims(peer.throughout ?? {}, textOf(peer.page), beyondRows),
    ...[...unstated].map(([where, found]) =>
      `${where} ${found.map(({ name }) => name).join(" ")}`
    ),
  ];
}

/** Runs the rows that hold a guard in another setting, and lists the values for which the columns give different results, or with `verdicts` differ at all. */
export function surprisesOf(peer: Peer, verdicts: boolean): string[] {
  return rowsIn(sectionOf(peer.page, peer.heading)).flatMap((row) => {
    const trial = peer.trials[row.theirs[0]] ?? {};
    const holdsGuard = row.ours.some((code) => /\b[po]\b/.test(code));
    if (typeof trial === "string" || !holdsGuard) return [];
    return differencesOf(peer, row, trial)
      .filter(({ kind }) => verdicts || kind === "resultsDiffer")
      .filter((each) =>
        !isStated(each, trial) && !isStated(each, peer.throughout)
      )
      .map(({ pair, kind, name }) => `${pair}: ${kind} ${name}`);
  });
}
