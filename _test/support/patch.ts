/** What `work` gives while `holder[key]` is `value`. */
export function withPatched<T>(
  holder: object,
  key: string,
  value: unknown,
  work: () => T,
): T {
  const original = Object.getOwnPropertyDescriptor(holder, key);
  Object.defineProperty(holder, key, {
    value,
    configurable: true,
    writable: true,
  });
  try {
    return work();
  } finally {
    if (original) Object.defineProperty(holder, key, original);
    else Reflect.deleteProperty(holder, key);
  }
}

/** What `work` gives while `new Function` is `evaluate`. */
export function withFunction<T>(
  evaluate: (args: string[]) => object,
  work: () => T,
): T {
  // Bun rewrites `new Function` as a plain call.
  const patched = new Proxy(Function, {
    construct: (_, args) => evaluate(args),
    apply: (_, __, args) => evaluate(args),
  });
  return withPatched(globalThis, "Function", patched, work);
}

/** The sources that are evaluated during `work`. */
export function sourcesDuring(work: () => unknown): string[] {
  const original = Function, sources: string[] = [];
  withFunction(
    (args) => (sources.push(args.join()), new original(...args)),
    work,
  );
  return sources;
}
