// Checks an npm lockfile: `npm start`, or `npm start -- path/to/package-lock.json`.
import { validate } from "@proven/is";
import { resolve } from "node:path";
import { type Dependency, isLockfile } from "./guard.ts";

const file = Deno.args[0] ?? "package-lock.json";

function fail(...lines: string[]): never {
  console.error(lines.join("\n"));
  Deno.exit(1);
}

function readJson(): unknown {
  let bytes;
  try {
    // npm runs scripts in the project's root, but a path is meant from where it was typed.
    bytes = Deno.readFileSync(
      resolve(Deno.args[0] && Deno.env.get("INIT_CWD") || ".", file),
    );
  } catch (error) {
    fail(
      `${file}: ${
        error instanceof Deno.errors.NotFound
          ? "no such file"
          : `cannot be read (${(error as Error).name})`
      }`,
    );
  }
  // The decoder drops a byte-order mark. Windows PowerShell writes UTF-16.
  const encoding = bytes[0] === 0xff
    ? "utf-16le"
    : bytes[0] === 0xfe
    ? "utf-16be"
    : "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    if (!(error instanceof SyntaxError)) {
      fail(`${file}: not JSON, as it is not valid ${encoding.toUpperCase()}`);
    }
    // The rest of the parser's message quotes the file.
    fail(
      `${file}: not JSON ${
        /\(line \d+ column \d+\)$/.exec(error.message)?.[0] ?? ""
      }`.trimEnd(),
    );
  }
}

const flatten = (tree: Record<string, Dependency> = {}): Dependency[] =>
  Object.values(tree).flatMap((
    entry,
  ) => [entry, ...flatten(entry.dependencies)]);

const result = validate(readJson(), isLockfile, { maxIssues: Infinity });
if (!result.ok) {
  fail(...result.issues.map((issue) => `${file}: ${issue.message}`));
}

// From here on, the compiler knows the file's type.
const { name = "(unnamed)", lockfileVersion, packages, dependencies } =
  result.value;
const entries = packages
  ? Object.entries(packages).filter(([path]) => path !== "").map(([, entry]) =>
    entry
  )
  : flatten(dependencies);
console.log(`${name}: a valid lockfile of version ${lockfileVersion}`);
console.log(
  `${entries.length} packages, ${
    entries.filter((entry) => entry.dev).length
  } of them for development`,
);
