/**
 * The annotations, by the names used after `as.`.
 *
 * @module
 */

export { asBrand as Brand } from "./brand.ts";
export {
  asOptional as Optional,
  asUnoptional as Unoptional,
} from "./optional.ts";
export {
  asReadonly as Readonly,
  asUnreadonly as Unreadonly,
} from "./readonly.ts";
