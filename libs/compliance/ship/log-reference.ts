import { type Rule, rule, type Topic, type Verdict } from '../engine/index.js';

/** One rule for every topic's dangling references. */
export function logReference(topics: readonly Topic[]): Rule {
  const sources = topics.flatMap((topic) => topic.danglingReferences ?? []);
  return rule({
    id: 'log.reference',
    title: { en: 'Unexplained name in the log', zh: '记录中有未登记的名称' },
    citation: 'Record keeping',
    test: 'An entry that names a door, fuel or other thing not yet known is kept, and is `unknown` until the entry that explains it arrives.',
    assess({ read }) {
      const verdicts = new Map<string, Verdict>();
      for (const { name, kind, explainedBy, evidence } of sources.flatMap((source) => read(source))) {
        verdicts.set(name, {
          subject: name,
          status: 'unknown',
          message: {
            en: `The log names ${kind.en} "${name}", which is not on record. Send its ${explainedBy} event, or correct the name.`,
            zh: `记录中提到的${kind.zh}“${name}”尚未登记。请补报 ${explainedBy} 事件，或更正名称。`,
          },
          values: { explainedBy },
          evidence: [...(verdicts.get(name)?.evidence ?? []), ...evidence],
        });
      }
      return [...verdicts.values()];
    },
  });
}
