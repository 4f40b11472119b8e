export const times = (count, make) =>
  Array.from({ length: count }, (_, i) => make(i));

/** An object of `count` entries. */
export const fields = (count, entry) => Object.fromEntries(times(count, entry));

export const mapValues = (object, change) =>
  Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
