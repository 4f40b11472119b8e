// Measures one case at one size, and prints the figures as JSON. Needs --expose-gc.
import process from "node:process";
import { importFrom, load } from "../libraries/proven.js";
import { CASES } from "./cases.js";
import { peakMemoryOf } from "./peak_memory.js";

const { library, name, n } = JSON.parse(process.argv[2]);
const { builders, finish } = await load(library);
const api = { builders, finish };
for (const folder of [".", "compile", "schema", "parse"]) {
  Object.assign(api, await importFrom(library.dist, `${folder}/mod.js`));
}

/** The fastest of a few runs, each set up afresh so that none finds a cache filled. */
function fastestMs(setUp, ms = Infinity) {
  const end = performance.now() + 300;
  for (let i = 0; i < 20 && performance.now() < end; i++) {
    const work = setUp(), start = performance.now();
    work();
    ms = Math.min(ms, performance.now() - start);
  }
  return ms;
}

async function figures({ json, setUp }) {
  const first = setUp(api, n);
  if (!first) return { failure: "not in this build" };
  const text = json?.(n), input = text && JSON.parse(text);
  let ms;
  const bytes = await peakMemoryOf(() => {
    const start = performance.now();
    first(input);
    ms = performance.now() - start;
  });
  return {
    bytes,
    // Warming up makes no odds to a run of seconds.
    ms: ms > 2000 ? ms : fastestMs(() => setUp(api, n).bind(null, input), ms),
    jsonMs: text && fastestMs(() => () => JSON.parse(text)),
  };
}

console.log(JSON.stringify(
  await figures(CASES[name]).catch((error) => ({
    failure: `throws ${error.name}`,
  })),
));
