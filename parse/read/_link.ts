import type { Link, Reader } from "../../_core/plan/reader.ts";

/** A link to the reader that `make` gives on its first call. So only the parts of a plan that values reach are looked at. */
export function newLink(make: () => Reader): Link {
  let read: Reader | undefined;
  const link: Link = {
    read: (x, walk, progress) =>
      (link.read = read ??= make())(x, walk, progress),
  };
  return link;
}
