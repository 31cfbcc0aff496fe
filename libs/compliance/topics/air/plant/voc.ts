import type { DataOf } from '#events';
import { type ByName, fold, lookup, rule, timeText, type Verdict } from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { again } from '../again.js';
import { ifMistaken, type Incident, INCIDENT_DAYS, standing, withIncident } from './incidents.js';

const PLAN_REQUIRED_FROM = '2010-07-01';

export const vocArrangements = fold<
  (DataOf<'voc.arrangements-recorded'> & { readonly entry: string }) | null
>({
  name: 'voc-arrangements',
  initial: null,
  on: { 'voc.arrangements-recorded': (_, { id, data }) => ({ ...data, entry: id }) },
});

export const vocPlanRule = rule({
  id: 'voc.plan',
  title: { en: 'VOC management plan', zh: '挥发性有机化合物管理计划' },
  citation: 'MARPOL VI/15.6',
  test: 'From 1 July 2010, a tanker that carries crude oil has an approved VOC management plan. An oil tanker is `unknown` until the log says whether she carries it.',
  reach: 'It stands until her arrangements are recorded again.',
  assess({ read, begun }) {
    const recorded = read(vocArrangements);
    const applies = recorded ? recorded.carriesCrudeOil : read(particulars).type === 'oil-tanker';
    if (!applies || !begun(PLAN_REQUIRED_FROM)) return undefined;
    if (!recorded) {
      const en =
        'Record whether she carries crude oil and, if so, when her VOC management plan was approved.';
      return {
        status: 'unknown',
        actions: [{ type: 'voc.arrangements-recorded', data: {} }],
        message: { en, zh: '请记录本船是否载运原油；如载运，请记录 VOC 管理计划的认可日期。' },
      };
    }
    const { vocPlanApprovedOn: approvedOn, entry } = recorded;
    const about = { values: { approvedOn: approvedOn ?? null }, evidence: [entry] };
    if (approvedOn && begun(approvedOn)) {
      const en = `Her VOC management plan was approved on ${approvedOn}.`;
      return { ...about, status: 'ok', message: { en, zh: `VOC 管理计划已于 ${approvedOn} 获得认可。` } };
    }
    const en =
      'She carries crude oil with no approved VOC management plan. Have one approved by the Administration.';
    return {
      ...about,
      status: 'breach',
      actions: [again('voc.arrangements-recorded', recorded)],
      message: { en, zh: '载运原油但没有经认可的 VOC 管理计划。请报主管机关认可。' },
    };
  },
});

type Loading = Incident & { readonly vapourCollected: boolean };

/** By port. A loading without collection is not hidden by a later one with it. */
export const vocLoadings = fold<ByName<Loading>>({
  name: 'voc-loadings',
  initial: {},
  on: {
    'voc.cargo-loaded': (all, { id, at, data: { port, vapourCollected } }, { reached }) => {
      const earlier = lookup(Object.fromEntries(standing(all, reached)), port);
      const hides = vapourCollected && earlier?.vapourCollected === false;
      return hides ? all : withIncident(all, port, { entry: id, at, vapourCollected });
    },
  },
});

export const vapourCollectionRule = rule({
  id: 'voc.vapour-collection',
  title: { en: 'Vapour collection while loading', zh: '装货期间的蒸气收集' },
  citation: 'MARPOL VI/15.5',
  test: `At a terminal that controls VOC, a tanker loads with an approved vapour collection system in use. The finding for each port stands for ${INCIDENT_DAYS} days.`,
  reach: 'A later loading with collection does not hide one without.',
  gaps: 'The log says which terminals control VOC. Leave out a loading within the three years of grace that a terminal may give.',
  assess: ({ read, reached }) =>
    standing(read(vocLoadings), reached).map(([port, { entry, at, vapourCollected }]): Verdict => {
      const recorded = read(vocArrangements);
      const approved = recorded?.vapourSystemApproved;
      const verdict = (status: Verdict['status'], en: string, zh: string): Verdict => ({
        subject: port,
        status,
        message: {
          en: `She loaded at ${port} at ${timeText(at)} ${en}`,
          zh: `${timeText(at)} 在 ${port} 装货，${zh}`,
        },
        values: { vapourCollected, vapourSystemApproved: approved ?? null },
        evidence: [entry, recorded?.entry],
        actions: vapourCollected
          ? [
              recorded
                ? again('voc.arrangements-recorded', recorded)
                : { type: 'voc.arrangements-recorded', data: {} },
            ]
          : ifMistaken({ entry }),
      });
      if (!vapourCollected || approved === false) {
        const en =
          'without an approved vapour collection system in use. Tell the terminal and the flag state.';
        return verdict('breach', en, '未使用经认可的蒸气收集系统。请通知装卸站和船旗国。');
      }
      return approved
        ? verdict('ok', 'with her vapour collection system in use.', '已使用蒸气收集系统。')
        : verdict(
            'unknown',
            'collecting vapour. Record whether the system is approved.',
            '已收集蒸气。请记录该系统是否经认可。',
          );
    }),
});
