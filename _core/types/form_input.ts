import type { Ambient } from "./ambient.ts";

/**
 * Gives a Standard Schema that has no types those of a form's parser, which
 * makes a `T` of an `Input`, a `FormData` or a `URLSearchParams`.
 *
 * A form library infers its values from the input type, and could not use a
 * union with those two. So they stand in a member of their own: `InferInput`
 * reads both members, and a call infers from the first.
 *
 * ```ts
 * import type { FormTypes } from "@proven/is";
 *
 * type Types = FormTypes<{ page: number }, { page: string }>["~standard"]["types"];
 * const input: NonNullable<Types>["input"] = new URLSearchParams("page=2");
 * ```
 * @ignore
 */
export interface FormTypes<T, Input> {
  /** What frameworks read. */
  readonly "~standard": {
    readonly types?:
      | { readonly input: Input; readonly output: T }
      | { readonly input: Entries<Input>; readonly output: T }
      | undefined;
  };
}

/**
 * A whole form lists the keys of `Input` as absent, so that the union of the
 * two can be indexed by them.
 * @internal
 */
type Entries<Input> = Input extends Record<string, unknown>
  ? string extends keyof Input ? Form : WithKeys<Form, keyof Input>
  : Input;

/** @internal */
type WithKeys<T, Keys extends PropertyKey> = T extends unknown
  ? T & { [K in Exclude<Keys, keyof T>]?: never }
  : never;

/** @internal */
type Form = Ambient<"FormData", never> | Ambient<"URLSearchParams", never>;
