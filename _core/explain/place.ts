/** Shortens `text` in the middle, since a path's end matters as its start does. */
export function cut(text: string, keep: number): string {
  if (text.length <= 2 * keep) return text;
  return text.slice(0, keep) + "..." + text.slice(-keep);
}

/** `text` in quotes, safe to print on one line of a log. */
export function quoted(text: string): string {
  // JSON leaves line separators and invisible characters as they are.
  return JSON.stringify(text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, encodeURI);
}

/** A path as code would spell it, after `name`. */
export function placeOf(path: readonly PropertyKey[], name = ""): string {
  let place = name;
  for (const key of path) {
    const text = cut(String(key), 20);
    if (typeof key === "number") place += `[${text}]`;
    else if (/^(?!\d)\w+$/.test(text)) place += place ? "." + text : text;
    else place += `[${quoted(text)}]`;
  }
  return place;
}
