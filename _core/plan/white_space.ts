/** `text` with each CRLF as a line feed. A browser sends a form's line breaks so, though it counts each as one character. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
}

/** Whether `text` is empty or all white space. Most texts show by their first character that they are not. */
export function isBlank(text: string): boolean {
  const first = text.length ? text.charCodeAt(0) : 0;
  return !(first > 32 && first < 127) && !text.trim();
}
