import type {
  CertificateSummary,
  DoorSummary,
  FuelSection,
  IappStatus,
  Report,
  shipSection,
  StabilitySection,
} from '#compliance';
import { subjectLabel, type Words } from '#events';
import { useQuery } from '@tanstack/react-query';
import { call, FIXED, type Page } from './api.js';
import { say } from './words.js';

export interface ShipReport extends Report {
  readonly ship: ReturnType<(typeof shipSection)['compute']>;
  readonly certificates: readonly CertificateSummary[] | null;
  readonly doors: readonly DoorSummary[] | null;
  readonly fuel: FuelSection | null;
  readonly iapp: IappStatus | null;
  readonly stability: StabilitySection | null;
}

export type ShipFinding = Report['findings'][number];

interface RuleView {
  readonly id: string;
  readonly title: Words;
  readonly subjectField?: string;
  readonly topic: string;
  readonly topicTitle: Words;
  readonly rollUp?: boolean;
}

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
