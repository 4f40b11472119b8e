// Lets `deno test` compile the type tests, which are not meant to run.
export type * as branches from "./branches.ts";
export type * as catalogue from "./catalogue.ts";
export type * as combinators from "./combinators.ts";
export type * as define from "./define.ts";
export type * as verbs from "./verbs.ts";
export type * as claims from "./claims.ts";
export type * as generics from "./generics.ts";
export type * as narrowing from "./narrowing.ts";
export type * as ordinary from "./ordinary.ts";
export type * as marks from "./marks.ts";
export type * as conversions from "./conversions.ts";
export type * as parsing from "./parsing.ts";
export type * as methods from "./methods.ts";
export type * as transforms from "./transforms.ts";
