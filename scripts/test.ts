// Runs the tests on the package in dist/, and ends with their count.
// With no argument: the suite on Deno, Node and Bun, real clients from npm, the docs' examples,
// and the project's tests. Or name stages: deno, node, bun, clients, clients-node, docs, project,
// package, browser, workerd, and size, a part of project.
// With --no-build, dist/ is tested as it stands.
import { readdirSync, rmSync } from "node:fs";
import { bin, config, inRoot, mustRun, run } from "./_project.ts";

interface Stage {
  command(): string[];
  /** Finds the counts in the runner's closing lines. */
  count(output: string): [passed: number, failed: number];
}

const numberIn = (output: string, pattern: RegExp): number =>
  Number(pattern.exec(output)?.[1] ?? 0);

const testsIn = (folder: string): string[] =>
  readdirSync(inRoot(folder)).filter((name) => name.endsWith(".test.ts")).map((
    name,
  ) => `${folder}/${name}`);

/** Makes JavaScript of tests, for which `@proven/is` is then the built package. */
function bundle(tests: string[]): string[] {
  rmSync(inRoot(".scratch", "tests"), { recursive: true, force: true });
  mustRun([
    bin("esbuild"),
    ...tests,
    "--bundle",
    "--format=esm",
    "--platform=node",
    "--packages=external",
    "--outdir=.scratch/tests",
    "--alias:@std/assert=./_test/std/assert.ts",
    "--alias:@std/testing/bdd=./_test/std/bdd.ts",
    "--alias:@std/testing/types=./_test/std/types.ts",
  ]);
  return readdirSync(inRoot(".scratch", "tests")).map((name) =>
    inRoot(".scratch", "tests", name)
  );
}

const onDeno = (args: () => string[]): Stage => ({
  command: () => [
    Deno.execPath(),
    "test",
    "-A",
    "--import-map=_test/std/import_map.json",
    ...args(),
  ],
  // Where there are `describe` blocks, the tests are their steps.
  count: (output) => [
    numberIn(output, /\| \d+ passed \((\d+) steps?\)/) ||
    numberIn(output, /\| (\d+) passed/),
    numberIn(output, /\| \d+ failed \((\d+) steps?\)/) ||
    numberIn(output, /\| (\d+) failed/),
  ],
});

const onNode = (tests: string[]): Stage => ({
  command: () => ["node", "--test", "--test-reporter=spec", ...bundle(tests)],
  count: (
    output,
  ) => [numberIn(output, /^ℹ pass (\d+)/m), numberIn(output, /^ℹ fail (\d+)/m)],
});

const suite = testsIn("_test");
const sources = [
  ...new Set(Object.values(config.exports).map((path) => path.split("/")[1]!)),
  "_core",
  "define",
  "describe",
];

const STAGES: Record<string, Stage> = {
  deno: onDeno(() => suite),
  node: onNode(suite),
  bun: {
    command: () => [bin("bun"), "test", "--timeout=120000", ...bundle(suite)],
    count: (
      output,
    ) => [
      numberIn(output, /^ *(\d+) pass$/m),
      numberIn(output, /^ *(\d+) fail$/m),
    ],
  },
  // Deno checks the types that the clients infer; Node runs them on the built package.
  clients: onDeno(() => testsIn("_test/clients")),
  "clients-node": onNode(testsIn("_test/clients")),
  docs: onDeno(() => ["--doc", "--parallel", "README.md", "docs", ...sources]),
  project: onDeno(() => testsIn("_test/project")),
  size: onDeno(() => ["_test/project/size.test.ts"]),
  package: onDeno(() => testsIn("_test/package")),
  browser: onNode([
    "_test/runtimes/browser.test.ts",
    "_test/runtimes/form.test.ts",
    "_test/runtimes/submit.test.ts",
  ]),
  workerd: onNode(["_test/runtimes/workerd.test.ts"]),
};

const asked = Deno.args.filter((arg) => arg !== "--no-build");
const names = asked.length ? asked : [
  "deno",
  "node",
  "bun",
  "clients",
  "clients-node",
  "docs",
  "project",
  "package",
];
const unknown = names.find((name) => !Object.hasOwn(STAGES, name));
if (unknown) {
  throw new Error(
    `no stage "${unknown}"; there are ${Object.keys(STAGES).join(", ")}`,
  );
}

if (!Deno.args.includes("--no-build")) {
  mustRun([Deno.execPath(), "run", "-A", "scripts/build_npm.ts"]);
}

let allPassed = 0, allFailed = 0;
for (const name of names) {
  const { command, count } = STAGES[name]!;
  const { status, output } = run(command());
  const [passed, counted] = count(output);
  // A stage that crashed, or ran nothing, has failed too.
  const failed = counted || (status === 0 && passed ? 0 : 1);
  if (failed) console.log(output);
  console.log(`${name}: ${passed} ok${failed ? `, ${failed} FAILED` : ""}`);
  allPassed += passed;
  allFailed += failed;
}
console.log(`${allPassed} passed, ${allFailed} failed`);
Deno.exit(allFailed ? 1 : 0);
