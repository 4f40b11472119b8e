// The rows of the tables. Each module's `load(options)` returns:
// - `builders` and `finish(schema)`, which compiles if the library does; or `ready(shape)`, for finished code;
// - `describe(shape, builders)`, if it takes more than to call the shape with them;
// - a function for each call that it has, such as `check`, its fastest boolean one, or `parse`.
import { inRoot } from "../../scripts/_project.ts";

export interface Library {
  name: string;
  module: string;
  /** The build to load, in our own rows. */
  dist?: string;
  compiled?: boolean;
  jitless?: boolean;
}

/** Our two forms, and whom each is set against. Other rows are only for reference. */
export const FORMS = [{
  form: "plain",
  ours: "@proven/is",
  baseline: "baseline",
  peers: ["unknownutil", "Valibot", "Zod jitless"],
}, {
  form: "compiled",
  ours: "@proven/is compile",
  baseline: "baseline compile",
  peers: ["TypeBox", "ArkType", "Zod", "z.compile", "Ajv", "Sury"],
}] as const;

export type Form = typeof FORMS[number];

const [plain, compiled] = FORMS;
const dist = inRoot("dist");

export const LIBRARIES: Library[] = [
  { name: plain.ours, module: "proven", dist },
  { name: "unknownutil", module: "unknownutil" },
  { name: "Valibot", module: "valibot" },
  { name: "Zod jitless", module: "zod", jitless: true },
  { name: compiled.ours, module: "proven", dist, compiled: true },
  { name: "TypeBox", module: "typebox" },
  { name: "ArkType", module: "arktype" },
  { name: "z.compile", module: "zod", compiled: true },
  { name: "Ajv", module: "ajv" },
  { name: "Zod", module: "zod" },
  { name: "Sury", module: "sury" },
  { name: "typia", module: "typia" },
  { name: "hand-written", module: "hand_written" },
];

/** Follows each of our rows with the same form of another build. */
export const withBaseline = (libraries: Library[], dist: string): Library[] =>
  libraries.flatMap((library) => {
    const form = FORMS.find(({ ours }) => ours === library.name);
    return form
      ? [library, { ...library, name: form.baseline, dist }]
      : library;
  });
