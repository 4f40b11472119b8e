// Generated from flat.ts by `deno task generate`.
// deno-fmt-ignore-file

/**
 * The annotations, by the names used after `as.`.
 *
 * @module
 */

export { asBrand as Brand } from "./brand.ts";
export { asDefault as Default } from "./default.ts";
export { asDescribed as Described } from "./described.ts";
export { asFrom as From } from "./from.ts";
export { asFromText as FromText } from "./from_text.ts";
export { asSplit as Split } from "./from_text.ts";
export { asLowerCased as LowerCased } from "./trimmed.ts";
export { asTrimmed as Trimmed } from "./trimmed.ts";
export { asMessage as Message } from "./message.ts";
export { asExactOptional as ExactOptional } from "./exact_optional.ts";
export { asOptional as Optional } from "./optional.ts";
export { asUnoptional as Unoptional } from "./optional.ts";
export { asReadonly as Readonly } from "./readonly.ts";
export { asUnreadonly as Unreadonly } from "./readonly.ts";
