/** `define` and `ref` for libraries whose schemas are values, and that recur through a function. */
export function definitionsBy(lazy) {
  const defined = new Map();
  return {
    define(name, schema) {
      defined.set(name, schema);
      return schema;
    },
    ref(name) {
      let schema;
      return lazy(() => schema ??= defined.get(name));
    },
  };
}
