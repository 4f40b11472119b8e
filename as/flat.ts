// Whole or by name, as in is/flat.ts.
export { asBrand } from "./brand.ts";
export * from "./catch.ts";
export * from "./default.ts";
export * from "./described.ts";
export * from "./from.ts";
export * from "./from_text.ts";
export * from "./json.ts";
export * from "./mapped.ts";
export { asStandard } from "./standard.ts";
export * from "./trimmed.ts";
export * from "./message.ts";
export * from "./exact_optional.ts";
export { asOptional, asUnoptional } from "./optional.ts";
export { asReadonly, asUnreadonly } from "./readonly.ts";
