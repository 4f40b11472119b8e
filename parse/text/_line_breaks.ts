/** `text` with each CRLF as a line feed. A browser sends a form's line breaks so, though it counts each as one character. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
}
