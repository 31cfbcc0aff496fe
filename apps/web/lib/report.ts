import type { RuleView, Shapes } from '#api';
import { subjectLabel } from '#events';
import { useQuery } from '@tanstack/react-query';
import { call, FIXED, type Page } from './api.js';
import { say } from './words.js';

export type ShipReport = Shapes['Report'] & { readonly ship: Shapes['Ship'] };

export type ShipFinding = Shapes['TopicFinding'];

export function useRules() {
  const { data } = useQuery({
    queryKey: [FIXED, 'rules'],
    queryFn: () => call<Page<RuleView>>('GET', '/rules'),
    staleTime: Infinity,
  });
  const rules = data?.items ?? [];
  const find = (id: string) => rules.find((rule) => rule.id === id);
  return {
    topics: [...new Map(rules.map(({ topic, topicTitle }) => [topic, say(topicTitle)]))].map(
      ([id, title]) => ({ id, title }),
    ),
    isRollUp: (id: string) => find(id)?.rollUp === true,
    titleOf: (id: string) => say(find(id)?.title ?? { en: id, zh: id }),
    subjectOf: ({ rule, subject }: { rule: string; subject: string | null }) =>
      subject && say(subjectLabel(subject, find(rule)?.subjectField)),
  };
}
