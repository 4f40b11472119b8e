import type { Description } from "./description.ts";

/** What the guard's own issue says that it wanted. */
export function expectedOf({ expected, kind }: Description): string {
  return expected ?? kind.toLowerCase();
}
