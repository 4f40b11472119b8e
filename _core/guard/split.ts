/** The parts of `text` between separators, trimmed, without the blank ones. */
export function splitList(text: string, separator: string): string[] {
  return text.split(separator).map((part) => part.trim()).filter(Boolean);
}
