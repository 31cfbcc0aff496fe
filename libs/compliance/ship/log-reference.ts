import { type Action, type Rule, rule, type Topic, type Verdict } from '../engine/index.js';
import { setAside } from './record.js';

const OWN_NAMES = ['log', 'log.reference', 'voyage.silence'];

/** One rule for every topic's dangling references. */
export function logReference(topics: readonly Topic[]): Rule {
  const sources = topics.flatMap((topic) => topic.danglingReferences ?? []);
  const known = new Set([
    ...OWN_NAMES,
    ...topics.flatMap(({ id, rules }) => [id, ...rules.map((one) => one.id)]),
  ]);
  return rule({
    id: 'log.reference',
    title: { en: 'Unexplained name in the log', zh: '记录中有未登记的名称' },
    citation: 'Record keeping',
    test: 'An entry that names a door, fuel or other thing not yet known is kept, and is `unknown` until the entry that explains it arrives. So is a topic or rule that is set aside by a name that Plimsoll does not have.',
    reach: 'It rests on the names alone, and nothing outdates it.',
    assess({ read }) {
      const verdicts = new Map<string, Verdict>();
      for (const { name, kind, explainedBy, filled, evidence } of sources.flatMap((source) => read(source))) {
        verdicts.set(name, {
          subject: name,
          status: 'unknown',
          message: {
            en: `The log names ${kind.en} "${name}", which is not on record. Send its ${explainedBy} event, or correct the name.`,
            zh: `记录中提到的${kind.zh}“${name}”尚未登记。请补报 ${explainedBy} 事件，或更正名称。`,
          },
          values: { explainedBy },
          actions: [{ type: explainedBy, data: filled ?? {} } as Action],
          evidence: [...(verdicts.get(name)?.evidence ?? []), ...evidence],
        });
      }
      for (const { topic, rule, subject, entry } of read(setAside)) {
        const name = rule ?? topic ?? '';
        if (known.has(name)) continue;
        verdicts.set(name, {
          subject: name,
          status: 'unknown',
          message: {
            en: `"${name}" is set aside, but no topic or rule has that name. Take that back, and use the name from the finding.`,
            zh: `“${name}”被设为另行管理或不适用，但没有此名称的主题或规则。请撤销该设置，并使用结论中的名称。`,
          },
          evidence: [entry],
          actions: [{ type: 'rule.resumed', data: { topic, rule, subject } }],
        });
      }
      return [...verdicts.values()];
    },
  });
}
