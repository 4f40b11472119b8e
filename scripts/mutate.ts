// Breaks the code of one area in many small ways, and lists the breaks that no test notices.
//
//   deno run -A scripts/mutate.ts <area> [--survivors] [--seconds=3]
//
// The areas are in AREAS below. With --survivors, the breaks that the last run caught are not tried again.
// With --seconds, each break gets only the quickest tests that fit in that time, so more breaks survive.
// Stryker writes every break into the source, each behind a switch, so the tests are bundled once.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build, stop } from "esbuild";
import { build as rolldown } from "rolldown";
import type { Job, Outcome, Verdict } from "./_mutant_runner.ts";
import { config, inRoot, mustRun } from "./_project.ts";

interface Area {
  folders: string[];
  /** The files of `_test` that are to notice a break there. */
  tests: RegExp;
}

const ENGINE_TESTS =
  /^(blame|builders|catalogue|compile\w*|containers|costs|describe|explaining|faults|objects|promises|recursion\w*|unions?\w*|verbs)\.test/;

const AREAS: Record<string, Area> = {
  explain: { folders: ["_core/explain"], tests: ENGINE_TESTS },
  recursion: { folders: ["_core/recursion"], tests: ENGINE_TESTS },
  union: { folders: ["is/logic"], tests: ENGINE_TESTS },
  schema: { folders: ["schema"], tests: /^(\w*schema\w*|faults)\.test/ },
  parse: {
    folders: ["parse", "_core/plan", "as/nodes"],
    tests: /^(parse\w*|conversions|schema_(adapters|llm)|wording)\.test/,
  },
  compile: {
    folders: ["compile"],
    tests:
      /^(compile\w*|parse\w*|builders|catalogue|containers|costs|deep_strict|faults|objects|promises|recursion\w*|unions)\.test/,
  },
  generator: {
    folders: ["compile/parser"],
    tests:
      /^(compile_edges|parse_(generated|recursion|soundness)|parser_of)\.test/,
  },
  wording: { folders: ["wording"], tests: /^wording\.test/ },
};

interface Source {
  name: string;
  content: string;
}

interface Position {
  line: number;
  column: number;
}

interface Mutant {
  id: string;
  fileName: string;
  replacement: string;
  location: { start: Position; end: Position };
}

function sourcesIn(folder: string): Source[] {
  return readdirSync(inRoot(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts")).sort()
    .map((name) => inRoot(folder, name))
    .map((name) => ({ name, content: readFileSync(name, "utf8") }));
}

async function instrument(
  sources: Source[],
): Promise<{ files: Source[]; mutants: Mutant[] }> {
  const tools = inRoot("_test", "mutation");
  if (!existsSync(`${tools}/node_modules`)) {
    mustRun(["npm", "ci", "--include=dev", "--no-audit", "--no-fund"], tools);
  }
  const entry = createRequire(`${tools}/package.json`)
    .resolve("@stryker-mutator/instrumenter");
  const { Instrumenter } = await import(pathToFileURL(entry).href);
  const silent = { debug() {}, info() {}, isDebugEnabled: () => false };
  return new Instrumenter(silent).instrument(
    sources.map((source) => ({ ...source, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
}

/** Stryker's switches are calls, which slow a test several times over. The runner's are variables. */
function withQuickSwitches(source: string): string {
  return source
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, "(__active === $1)")
    .replace(
      /stryCov_\w+\(("[\d", ]+)\)/g,
      (_, ids: string) => `(${ids.replace(/"(\d+)"/g, "__reached[$1] = 1")})`,
    );
}

/**
 * Bundles all entry points, in which `changed` files stand for their originals.
 * esbuild would rename functions whose names the tests check.
 */
async function bundleLibrary(
  changed: Source[],
  outdir: string,
): Promise<string> {
  const input = `${outdir}/entry.js`, file = `${outdir}/library.js`;
  const lines = Object.entries(config.exports).map(([name, path]) =>
    `export * as "${config.name + name.slice(1)}" from ${
      JSON.stringify(inRoot(path))
    };`
  );
  writeFileSync(input, lines.join("\n"));
  function load(path: string): string | undefined {
    const source = changed.find(({ name }) => name === path);
    return source && withQuickSwitches(source.content);
  }
  await rolldown({
    input,
    plugins: [{ name: "mutants", load }],
    output: { file, format: "cjs" },
  });
  return file;
}

async function bundleTests(tests: string[], outdir: string): Promise<string[]> {
  await build({
    absWorkingDir: inRoot(),
    bundle: true,
    format: "cjs",
    platform: "node",
    packages: "external",
    entryPoints: tests.map((name) => `_test/${name}`),
    outdir,
    alias: {
      "@std/assert": "./_test/std/assert.ts",
      "@std/testing/types": "./_test/std/types.ts",
    },
  });
  return tests.map((name) => `${outdir}/${name.replace(/ts$/, "js")}`);
}

/** The place of a mutant, and its change in words that outlast edits to other lines. */
function summaryOf(
  { fileName, replacement, location: { start, end } }: Mutant,
  sources: Source[],
): { place: string; change: string } {
  const lines = sources.find(({ name }) => name === fileName)!.content
    .split("\n").slice(start.line, end.line + 1);
  const before = lines[0]!.slice(0, start.column);
  const original = lines.join("\n")
    .slice(start.column, end.column - lines.at(-1)!.length || undefined);
  const change = `${before}«${original} → ${replacement}»`;
  return {
    place: `${fileName.slice(inRoot().length)}:${start.line + 1}`,
    change: change.replace(/\s+/g, " ").trim(),
  };
}

/** Has a runner try each mutant. One that hangs or crashes ends its runner, and a new one goes on. */
function tryAll(job: Job, path: string): Map<number, Verdict> {
  const verdicts = new Map<number, Verdict>();
  do {
    const mutants = job.mutants.filter((id) => !verdicts.has(id));
    writeFileSync(path, JSON.stringify({ ...job, mutants }));
    writeFileSync(job.outcomes, "");
    // A mutant that is stuck in a native call ignores the runner's own time limit.
    const { stdout, stderr } = spawnSync(Deno.execPath(), [
      "run",
      "-A",
      "--v8-flags=--max-old-space-size=1024",
      inRoot("scripts", "_mutant_runner.ts"),
      path,
    ], { encoding: "utf8", timeout: 4 * job.shiftMs, killSignal: "SIGKILL" });
    const lines = readFileSync(job.outcomes, "utf8").split("\n").slice(0, -1);
    if (mutants.length && !lines.length) throw new Error(stdout + stderr);
    for (const line of lines) verdicts.set(...JSON.parse(line) as Outcome);
  } while (verdicts.size < job.mutants.length);
  return verdicts;
}

const { positionals: [name = ""], values: flags } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { survivors: { type: "boolean" }, seconds: { type: "string" } },
});
if (!Object.hasOwn(AREAS, name)) {
  throw new Error(`name an area: ${Object.keys(AREAS).join(", ")}`);
}
const area = AREAS[name]!, folder = inRoot(".scratch", "mutation", name);
const began = Date.now(), killedPath = `${folder}/killed.json`;
mkdirSync(folder, { recursive: true });

const sources = area.folders.flatMap(sourcesIn);
const { files, mutants } = await instrument(sources);
const all = mutants.map((mutant) => {
  const { place, change } = summaryOf(mutant, sources);
  return {
    id: Number(mutant.id),
    place,
    change,
    key: mutant.fileName + change,
  };
});
const killedBefore = new Set<string>(
  flags.survivors && existsSync(killedPath)
    ? JSON.parse(readFileSync(killedPath, "utf8"))
    : [],
);
const tests = readdirSync(inRoot("_test")).filter((file) =>
  area.tests.test(file)
);
const job: Job = {
  library: await bundleLibrary(files, folder),
  bundles: await bundleTests(tests, folder),
  total: all.length,
  mutants: all.filter(({ key }) => !killedBefore.has(key)).map(({ id }) => id),
  survey: `${folder}/survey.json`,
  testsMs: flags.seconds ? 1000 * Number(flags.seconds) : undefined,
  shiftMs: 30_000,
  outcomes: `${folder}/outcomes.jsonl`,
};
await stop();
writeFileSync(job.survey, "null");
const verdicts = tryAll(job, `${folder}/job.json`);

const survivors = all.filter(({ id }) =>
  (verdicts.get(id) ?? "killed") !== "killed"
);
const killed = new Set(all.map(({ key }) => key));
for (const { id, place, change, key } of survivors) {
  killed.delete(key);
  console.log(`${place} ${verdicts.get(id)}: ${change}`);
}
writeFileSync(killedPath, JSON.stringify([...killed]));
const seconds = Math.round((Date.now() - began) / 1000);
console.log(
  `${name}: ${
    all.length - survivors.length
  }/${all.length} killed in ${seconds} s`,
);
