/** Refuses a mistake in the arguments of the function `name`. */
export function need(ok: unknown, name: string, expected: string): asserts ok {
  if (!ok) throw new TypeError(`${name}: expected ${expected}`);
}

/** Refuses what is left of the options of the function `name` once the known ones are taken out. */
export function needNoOthers(name: string, others: object): void {
  for (const key in others) need(false, name, "no option " + key);
}
