/** Engines share type feedback between equal sources, which a serial number prevents. */
let serial = 0;

/** A refusal is final, and a page would report each further one as a violation. */
let isRefused = false;

/** Evaluates the body of a function of `constants`, unless the runtime refuses to. */
export function link<T>(source: string, constants: unknown[]): T | undefined {
  if (isRefused) return undefined;
  let make;
  try {
    make = new Function("constants", `"use strict"; // ${serial++}\n${source}`);
  } catch (error) {
    // That would be a fault in the generator.
    if (error instanceof SyntaxError) throw error;
    isRefused = !(error instanceof RangeError);
    return undefined;
  }
  return make(constants);
}

/** Whether code can be generated now. */
export function canLink(): boolean {
  return !!link("return true;", []);
}

/** workerd generates code while modules load, and never in a handler. */
export function linksOnlyAtStart(): boolean {
  // dnt-shim-ignore
  const { navigator } = globalThis as { navigator?: { userAgent?: string } };
  return navigator?.userAgent === "Cloudflare-Workers";
}
