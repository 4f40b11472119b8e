export { asBrand } from "./brand.ts";
export { asDefault } from "./default.ts";
export { asDescribed } from "./described.ts";
export { asMessage } from "./message.ts";
export { asExactOptional } from "./exact_optional.ts";
export { asOptional, asUnoptional } from "./optional.ts";
export { asReadonly, asUnreadonly } from "./readonly.ts";
