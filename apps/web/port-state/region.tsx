import {
  cautionsOn,
  parameterNames,
  pointsText,
  priorityNames,
  profileNames,
  profilesText,
  type RegionStanding,
  scopeNames,
} from '#compliance';
import { NONE } from '../lib/format.js';
import { label, say, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { Figures, Panel } from '../ui/panel.js';
import { type Column, Table } from '../ui/table.js';

type Window = RegionStanding['windows'][number];

export const windowText = ({ opensOn, closesOn }: Window): string =>
  opensOn ? `${opensOn} – ${closesOn}` : NONE;

/** What each line of points rests on. */
function basisOf({ rating, inspections, detentions }: RegionStanding, parameter: string): string {
  const stated = (field: 'flagList' | 'organisationPerformance' | 'companyPerformance') =>
    rating[field] ? label(rating[field], field) : t('Not on record', '无记录');
  const bases: Record<string, string> = {
    flag: stated('flagList'),
    organisation: stated('organisationPerformance'),
    company: stated('companyPerformance'),
    detentions: t(
      `${detentions} in ${inspections} ${inspections === 1 ? 'inspection' : 'inspections'}`,
      `${inspections} 次检查中 ${detentions} 次`,
    ),
  };
  return bases[parameter] ?? '';
}

export function Region({ vessel, standing }: { vessel: string; standing: RegionStanding }) {
  const { region, points, highFrom, last, windows, factors, parameters, rating } = standing;
  const scope: Column<Window> = [
    t('Inspection', '检查类型'),
    (each) => each.scope && say(scopeNames[each.scope]),
  ];
  return (
    <Panel
      title={label(region, 'memorandum')}
      tools={
        <Act
          vessel={vessel}
          action={{ type: 'port-state.rated', data: { memorandum: region, ...rating } }}
          className="link"
        >
          {t('Flag, class and company', '录入船旗、认可组织和公司评级')}
        </Act>
      }
    >
      <div className="stack">
        <Figures
          items={[
            [t('Profile', '风险属性'), say(profilesText(standing))],
            [t(`Points (high from ${highFrom})`, `分值（${highFrom} 分起为高风险）`), pointsText(points)],
            [t('Last inspected', '上次检查'), last?.completedOn ?? NONE],
          ]}
        />
        <Table
          name={t('Window', '检查窗口')}
          rows={windows}
          columns={[
            [
              windows.length > 1 ? t('If she is', '如为') : t('As', '属性'),
              ({ profile }) => say(profileNames[profile]),
              'nowrap',
            ],
            [t('Window', '检查窗口'), windowText],
            [t('Priority', '优先级'), ({ priority }) => say(priorityNames[priority]), 'nowrap'],
            ...(region === 'paris' ? [scope] : []),
          ]}
        />
        {factors.map(({ name, priority }) => (
          <p key={name.en} className="notice">
            {say(priorityNames[priority])} · {say(name)}
          </p>
        ))}
        <Table
          name={t('Points', '分值')}
          rows={parameters}
          columns={[
            [t('Counts for', '计分项'), ({ parameter }) => say(parameterNames[parameter])],
            ['', ({ parameter }) => basisOf(standing, parameter), 'quiet'],
            [t('Points', '分值'), pointsText, 'number'],
          ]}
        />
        <p className="quiet small">{cautionsOn(standing).map(say).join(' ')}</p>
      </div>
    </Panel>
  );
}
