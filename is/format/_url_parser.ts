// What the runtime's `URL` parser makes of a string, asked only where the answer is in doubt.

/**
 * The start of nearly all URLs, after which a parser refuses nothing. The host
 * ends in a letter and has no `--`, so it is neither an address nor Punycode.
 */
const COMMON = /^https?:\/\/(?:[a-z\d]+[.-])*[a-z]+(?::\d{1,4})?(?:[/?#]|$)/;

/** Up to this length, no string takes a pattern much stack or a parser much time. */
const MAX_SHORT = 1024;

/** @internal */
interface ParsedUrl {
  href: string;
  protocol: string;
  hostname: string;
}

interface UrlClass {
  new (x: string): ParsedUrl;
  canParse?(x: string): boolean;
}

function urlClass(): UrlClass | undefined {
  // dnt-shim-ignore
  return (globalThis as { URL?: UrlClass }).URL;
}

/** Parsers take quadratic time over an international host name; no real one is near this long. */
function hasEndlessHost(x: string): boolean {
  if (x.length <= MAX_SHORT) return false;
  const authority = /^[^!-~]*(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i.exec(
    x.replace(/[\t\n\r]/g, ""),
  )?.[1] ?? "";
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  return host.length > MAX_SHORT && /[^ -~]|%|xn--/i.test(host);
}

/** Whether the parser takes `x`, if that can be told without making a URL or an exception. */
function quickVerdict(x: string): boolean | undefined {
  if (!x.includes(":") || hasEndlessHost(x)) return false;
  // Node 20's `canParse` misreads other characters once the calling code is hot.
  return /[^ -~]/.test(x) ? undefined : urlClass()?.canParse?.(x);
}

function isCommon(x: string): boolean {
  return x.length <= MAX_SHORT && COMMON.test(x) && !!urlClass();
}

/** What the parser makes of `x`, if it takes it. */
export function parseUrl(x: string): ParsedUrl | undefined {
  if (quickVerdict(x) === false) return undefined;
  try {
    return new (urlClass()!)(x);
  } catch {
    return undefined;
  }
}

/** Whether the parser takes `x`. */
export function isUrlText(x: string): boolean {
  return isCommon(x) || (quickVerdict(x) ?? !!parseUrl(x));
}

/** The protocol of `x`, without its colon, if the parser takes it. */
export function protocolOf(x: string): string | undefined {
  if (isCommon(x)) return x[4] === "s" ? "https" : "http";
  return parseUrl(x)?.protocol.slice(0, -1);
}
