import type { About, Status } from '#compliance';

interface Caused extends About {
  readonly status: Status;
  readonly cause?: About;
}

export const keyOf = ({ rule, subject }: About) => `${rule} ${subject}`;

const ORDER: readonly Status[] = ['breach', 'due', 'unknown', 'ok'];

/**
 * Each finding that stands for itself, with those that only repeat it. None is put under a milder one, or under
 * one that is not in the list.
 */
export function byCause<Finding extends Caused>(findings: readonly Finding[]): Map<Finding, Finding[]> {
  const byKey = new Map(findings.map((finding) => [keyOf(finding), finding]));
  function rootOf(finding: Finding, seen: readonly Finding[] = []): Finding {
    const cause = finding.cause && byKey.get(keyOf(finding.cause));
    if (!cause || ORDER.indexOf(cause.status) > ORDER.indexOf(finding.status)) return finding;
    return seen.includes(cause) ? seen[0]! : rootOf(cause, [...seen, finding]);
  }
  const roots = new Map(findings.map((finding) => [finding, rootOf(finding)]));
  return new Map(
    findings
      .filter((finding) => roots.get(finding) === finding)
      .map((root) => [root, findings.filter((other) => other !== root && roots.get(other) === root)]),
  );
}

/** What follows a heading in "Heel in a turn is 10.9°" or "Fire drill: none on record". */
const JOINT = /^(?:: |：|(?: is |为 ?)(?=[-−\d]))/;

/** A message names its subject, so that it can stand alone in an email. Under a heading that does so, it need not. */
export function withoutHeading(message: string, headings: readonly (string | null)[]): string {
  const heading = headings.find(
    (one) => one && message.startsWith(one) && JOINT.test(message.slice(one.length)),
  );
  if (!heading) return message;
  const rest = message.slice(heading.length).replace(JOINT, '');
  return rest.charAt(0).toUpperCase() + rest.slice(1);
}
