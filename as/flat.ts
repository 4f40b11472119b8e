export { asBrand } from "./brand.ts";
export { asOptional, asUnoptional } from "./optional.ts";
export { asReadonly, asUnreadonly } from "./readonly.ts";
