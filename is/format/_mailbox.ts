import { isHostnameText, isIpv4Text, isIpv6Text } from "./host.ts";
import { parseUrl } from "./_url_parser.ts";

/** Nearly all addresses. Up to 64 characters, one can break no limit on a part. */
const COMMON =
  /^[\w+-]+(?:\.[\w+-]+)*@(?:[\da-zA-Z]+(?:-+[\da-zA-Z]+)*\.)+[a-zA-Z]+$/;

const LOCAL_PART =
  /^([\w!#-'*+/=?^`{-~-]+(\.[\w!#-'*+/=?^`{-~-]+)*|"([ !#-[\]-~]|\\[ -~])*")@/;

/** Unlike other standards, RFC 5321 allows leading zeros, and wants `::` to stand for two groups or more. */
function isAddressLiteral(domain: string): boolean {
  const [, v6, written] = /^\[(IPv6:)?(.*)]$/i.exec(domain) ?? [];
  if (!written) return false;
  const address = written.replace(
    /\b\d{1,3}(\.\d{1,3}){3}$/,
    (dotted) => dotted.split(".").map(Number).join("."),
  );
  if (!v6) return isIpv4Text(address);
  return isIpv6Text(address) &&
    (!address.includes("::") ||
      (address.match(/[^:]+/g)?.length ?? 0) < (address.includes(".") ? 6 : 7));
}

/** Whether `x` is RFC 5321's mailbox, with a domain of two labels or more. */
export function isMailbox(
  x: string,
  quoted: boolean,
  ipLiteral: boolean,
): boolean {
  if (x.length <= 64 && COMMON.test(x)) return true;
  const start = x.length <= 254 && LOCAL_PART.exec(x)?.[0].length;
  if (!start || start > 65 || !quoted && x[0] === '"') return false;
  const domain = x.slice(start);
  return domain.includes(".") && isHostnameText(domain) ||
    ipLiteral && isAddressLiteral(domain);
}

/** An ASCII stand-in for an international address, as long as that is on the wire; `""` if it is none. */
export function inAscii(x: string): string {
  const at = x.lastIndexOf("@");
  if (x.length > 254 || at < 0) return "";
  // A letter for each byte in UTF-8. Spaces and invisible characters stay, to be refused.
  const name = x.slice(0, at + 1).replace(
    /[^!-~\p{C}\p{Z}]/gu,
    (char) => "a".repeat(encodeURI(char).length / 3),
  );
  const domain = x.slice(at + 1);
  if (/^[ -~]*$/.test(domain)) return name + domain;
  // The URL parser would map and drop much else.
  const isSpelled = /^[\p{L}\p{M}\p{N}.-]+$/u.test(domain) &&
    !/(^|\.)-|-(\.|$)/.test(domain);
  return isSpelled ? name + (parseUrl("http://" + domain)?.hostname ?? "") : "";
}
