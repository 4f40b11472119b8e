import type { Fault, Issue, Wording } from "./fault.ts";
import { cut, placeOf } from "./place.ts";
import type { Finding } from "./step.ts";

/** No line starts past this, so a whole message ends within 2,000 characters. */
const LAST_LINE_START = 1100;

/** What a wording is told of a finding. */
function faultOf(
  { code, path, expected, received, rule, limit, findLimit, value }: Finding,
): Fault {
  return {
    code,
    path,
    expected,
    received,
    rule,
    limit: limit ?? findLimit?.(),
    value,
  };
}

/** The issue of a finding. Its message starts with `place`, unless the user gave the whole of it. */
export function issueOf(
  finding: Finding,
  place: string,
  wording?: Wording,
): Issue {
  const { code, path, expected, received, message, reason } = finding;
  const whole = typeof message === "function"
    ? message(faultOf(finding))
    : message;
  const text = whole ?? (place && place + ": ") +
      (reason ?? wording?.(faultOf(finding)) ??
        `expected ${expected}, got ${received}`);
  return { code, path, expected, received, message: cut(text, 400) };
}

/** How the verbs word their issues. */
export interface IssueOptions {
  name?: string | undefined;
  wording?: Wording | undefined;
}

/** The issues of some findings, each with its place in its message. */
export function issuesOf(findings: Finding[], options?: IssueOptions): Issue[] {
  return findings.map((finding) =>
    issueOf(finding, placeOf(finding.path, options?.name), options?.wording)
  );
}

/** The issues, one a line. */
export function messageOf(issues: readonly Issue[]): string {
  const text = issues.map((issue) => issue.message).join("\n");
  const end = text.indexOf("\n", LAST_LINE_START - 1);
  return end < 0 ? text : text.slice(0, end) + "\n...";
}
