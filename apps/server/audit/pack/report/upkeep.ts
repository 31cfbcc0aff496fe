import { actionCodeName, rulebook } from '#compliance';
import type { DataOf } from '#events';
import { ALARM, type Cell } from '../../../platform/pdf/sheets.js';
import type { Dossier } from '../dossier.js';
import { column, listed, type Section } from './section.js';
import { time, type Wording } from './wording.js';

function services({ services }: Dossier, wording: Wording): Section {
  const { t, say, STATUS, ENTRY } = wording;
  const rowOf = ({ finding, last }: Dossier['services'][number]): Cell[] => {
    const { completedOn = last?.data.completedOn, dueBy } = finding.values as Partial<
      Record<string, string | null>
    >;
    const { title, about = title } = rulebook.namesOf(finding);
    return [
      wording.status(finding.status),
      say(about),
      completedOn ?? t('no record', '无记录'),
      (last?.type === 'service.completed' && last.data.servicedBy) || '',
      dueBy ?? '',
      finding.citation,
      wording.provenance(last?.id ?? finding.evidence[0]),
    ];
  };
  return {
    title: t('Services and tests', '检修与试验'),
    columns: [
      STATUS,
      column(t('Item', '项目')),
      column(t('Last done', '上次完成'), 50),
      column(t('By', '检修单位'), 110),
      column(t('Due by', '下次限期'), 50),
      column(t('Regulation', '依据'), 150),
      ENTRY,
    ],
    rows: services.map(rowOf),
  };
}

type Deficiency = NonNullable<DataOf<'inspection.completed'>['deficiencies']>[number];

function inspections({ inspections, report }: Dossier, wording: Wording): Section {
  const { t, say, label, list, DATE, ENTRY } = wording;
  const open = report.findings.filter(({ rule }) => rule === 'deficiency.open');
  // With no findings to go by, being absent from them says nothing.
  const closed = report.status && open.every(({ subject }) => subject) ? t('No longer open', '已了结') : '';
  const rowOf = (id: string, foundOn: string, each: Deficiency): Cell[] => {
    const { deficiency, description, nature = 'deficiency', deficiencyCode, actionCodes = [], dueBy } = each;
    const isOpen = open.some(
      ({ values, evidence }) =>
        values.description === description && (values.foundOn === foundOn || evidence.includes(id)),
    );
    const actions = actionCodes.map((code) => {
      const name = actionCodeName(code);
      return wording.named(t(`Action ${code}`, `处理代码 ${code}`), name && say(name));
    });
    const terms = list(
      deficiencyCode && t(`Code ${deficiencyCode}`, `缺陷代码 ${deficiencyCode}`),
      ...actions,
      dueBy && t(`due by ${dueBy}`, `限 ${dueBy}`),
    );
    return [
      '',
      `${label(nature, 'nature')} ${deficiency}`,
      [description, terms].filter(Boolean).join('\n'),
      isOpen ? { text: t('STILL OPEN', '尚未消除'), colour: ALARM } : closed,
    ];
  };
  return listed(
    t('Inspections and deficiencies', '检查与缺陷'),
    [DATE, column(t('Inspection', '检查'), 210), column(t('Found', '发现的问题')), ENTRY],
    inspections,
    ({ id, type, data }) => {
      const { completedOn, deficiencies = [] } = data;
      const what =
        type === 'survey.completed'
          ? list(label(data.survey, 'survey'), wording.port(data.port), data.surveyedBy)
          : list(label(data.inspection, 'inspection'), wording.port(data.port), data.authority);
      const found = t(`Deficiencies: ${deficiencies.length || 'none'}`, `缺陷 ${deficiencies.length} 项`);
      const isDetained = type === 'inspection.completed' && data.detained;
      return [
        [
          completedOn,
          what,
          isDetained ? { text: list(found, t('DETAINED', '被滞留')), colour: ALARM } : found,
          wording.provenance(id),
        ],
        ...deficiencies.map((each) => rowOf(id, completedOn, each)),
      ];
    },
  );
}

export function upkeep(dossier: Dossier, wording: Wording): Section[] {
  const { t, WHEN, ENTRY } = wording;
  return [
    services(dossier, wording),
    inspections(dossier, wording),
    listed(
      t('Deficiencies closed or postponed, and detentions lifted', '缺陷消除、延期与解除滞留'),
      [WHEN, column(t('What', '事项'), 130), column(t('Details', '详情')), ENTRY],
      dossier.closures,
      ({ at, type, data, id }) => [
        [time(at), wording.titleOf(type), wording.details(type, data), wording.provenance(id)],
      ],
    ),
  ];
}
