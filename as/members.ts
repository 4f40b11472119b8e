// Generated from as/flat.ts by `deno task generate`.
// deno-fmt-ignore-file
// deno-lint-ignore-file

/**
 * The annotations, by the names used after `as.`.
 *
 * @module
 */

export {
  asBrand as Brand,
  asCatch as Catch,
  asDefault as Default,
  asDescribed as Described,
  asExactOptional as ExactOptional,
  asFrom as From,
  asFromText as FromText,
  asJson as Json,
  asLowerCased as LowerCased,
  asMapped as Mapped,
  asMessage as Message,
  asOptional as Optional,
  asReadonly as Readonly,
  asSplit as Split,
  asStandard as Standard,
  asTrimmed as Trimmed,
  asUnoptional as Unoptional,
  asUnreadonly as Unreadonly,
} from "./flat.ts";
