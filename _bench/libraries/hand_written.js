// The floor: what one would write by hand, with no care for getters that throw or for cycles.

const isObject = (x) => typeof x === "object" && x !== null;

const object = (x) =>
  isObject(x) && typeof x.id === "number" && typeof x.score === "number" &&
  typeof x.name === "string" && typeof x.active === "boolean" &&
  typeof x.bio === "string" &&
  isObject(x.address) && typeof x.address.city === "string" &&
  typeof x.address.zip === "number" && typeof x.address.verified === "boolean";

const strict = (x) =>
  object(x) && Object.keys(x).length === 6 &&
  Object.keys(x.address).length === 3;

const row = (x) =>
  isObject(x) && typeof x.id === "number" && typeof x.name === "string" &&
  (x.role === "admin" || x.role === "editor" || x.role === "viewer") &&
  (x.manager === null || typeof x.manager === "number") &&
  (x.note === undefined || typeof x.note === "string") &&
  Array.isArray(x.tags) && x.tags.every((tag) => typeof tag === "string");

const rows = (x) => Array.isArray(x) && x.every(row);

const tree = (x) =>
  isObject(x) && typeof x.value === "number" && Array.isArray(x.children) &&
  x.children.every(tree);

// These two would be hundreds of like lines, so the lines are spelled out by a loop.
const lines = (count, line, separator) =>
  Array.from(
    { length: count },
    (_, i) => line(i, `"${["string", "number", "boolean"][i % 3]}"`),
  ).join(separator);

const union = new Function(
  "isObject",
  `return (x) => { if (!isObject(x) || typeof x.at !== "number") return false; switch (x.type) {
  ${
    lines(
      32,
      (i, type) => `case "event${i}": return typeof x.field${i} === ${type};`,
      "\n",
    )
  }
} return false; }`,
)(isObject);

const large = new Function(
  "isObject",
  `
  ${
    lines(24, (i) =>
      `const section${i} = (x) => isObject(x) && ${
        lines(16, (j, type) =>
          `typeof x.s${i}field${j} === ${type}`, " && ")
      };`, "\n")
  }
  return (x) => isObject(x) && ${
    lines(24, (i) => `section${i}(x.section${i})`, " && ")
  };`,
)(isObject);

const checks = { object, strict, rows, union32: union, large, tree };

export const load = () => ({
  ready: (shape) => checks[shape],
  check: (check) => check,
});
