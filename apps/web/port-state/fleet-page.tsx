import { useState } from 'react';
import type { AnswerOf } from '#api';
import { pointsText, priorityNames, profilesText } from '#compliance';
import { NONE } from '../lib/format.js';
import { Go, useAtMoment } from '../lib/moment.js';
import { label, say, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { LongTable } from '../ui/long-table.js';
import { PageHead, Panel } from '../ui/panel.js';
import { Empty, Loaded } from '../ui/states.js';
import type { Column } from '../ui/table.js';
import { Companies, keptMeans } from './companies.js';
import { windowText } from './region.js';

type Fleet = AnswerOf<'getFleetPortState'>;
type Ship = Fleet['ships'][number];

/** Each answer reads every ship. */
const REFRESH_MS = 60_000;

const regionColumn = (region: string): Column<Ship> => [
  label(region, 'memorandum'),
  ({ portState }) => {
    const standing = portState?.regions.find((each) => each.region === region);
    if (!standing) return NONE;
    const { windows, points, call } = standing;
    const worst = windows[0]!;
    const priority = say(priorityNames[worst.priority]);
    const isOpen = worst.priority === 'I' || worst.priority === 'II';
    return (
      <>
        {isOpen && call ? <strong>{priority}</strong> : priority}
        {isOpen && windows.length > 1 && t(' at worst', '（最不利时）')}{' '}
        {call && <span className="tag">{call.port}</span>}
        <div className="quiet small">
          {say(profilesText(standing))} ({pointsText(points)}){worst.opensOn && ` · ${windowText(worst)}`}
        </div>
      </>
    );
  },
];

/** The company's figure reaches her profile only as an entry in her own log. */
function CompanyInLog({ ship: { vessel, company, portState }, fleet }: { ship: Ship; fleet: Fleet }) {
  const stated = portState?.regions.find(({ region }) => region === 'paris')?.rating.companyPerformance;
  const worked = fleet.companies.find((each) => each.company === company)?.performance;
  return (
    <>
      {stated ? label(stated, 'companyPerformance') : NONE}{' '}
      {portState && worked && worked !== stated && (
        <Act
          vessel={vessel}
          action={{ type: 'port-state.rated', data: { memorandum: 'paris', companyPerformance: worked } }}
          className="link"
        >
          {t(
            `Record as ${label(worked, 'companyPerformance').toLowerCase()}`,
            `录入为“${label(worked, 'companyPerformance')}”`,
          )}
        </Act>
      )}
    </>
  );
}

const vesselOf = ({ vessel }: Ship) => vessel;

function Ships({ fleet, name }: { fleet: Fleet; name: string }) {
  if (fleet.ships.length === 0) return <Empty title={t('There are no ships', '没有船舶')} />;
  const columns: Column<Ship>[] = [
    [t('Ship', '船舶'), (ship) => <Go to={`/vessels/${ship.vessel}/port-state`}>{ship.name}</Go>],
    regionColumn('paris'),
    regionColumn('tokyo'),
    [
      t('Company, in her Paris profile', '巴黎风险属性中的公司绩效'),
      (ship) => <CompanyInLog ship={ship} fleet={fleet} />,
    ],
  ];
  const head = columns.map(([heading]) => <th key={heading}>{heading}</th>);
  return (
    <LongTable name={name} head={head} rows={fleet.ships} keyOf={vesselOf}>
      {(ship, row) => (
        <tr {...row}>
          {columns.map(([heading, cell]) => (
            <td key={heading}>{cell(ship)}</td>
          ))}
        </tr>
      )}
    </LongTable>
  );
}

export default function PortStatePage() {
  const [means, setMeans] = useState(keptMeans);
  const query = useAtMoment<Fleet>('/port-state', means, REFRESH_MS);
  const title = t('Port state control', '港口国监督');
  return (
    <>
      <PageHead
        title={title}
        about={t(
          'Estimates of the regions’ own figures. Tokyo’s points are unconfirmed.',
          '均为估算，以各备忘录为准。东京备忘录的计分未经核实。',
        )}
      />
      <Loaded query={query}>
        {(fleet) => (
          <div className="stack">
            <Panel title={t('Ships', '船舶')}>
              <Ships fleet={fleet} name={title} />
            </Panel>
            {fleet.companies.length > 0 && (
              <Companies companies={fleet.companies} means={means} onMeans={setMeans} />
            )}
          </div>
        )}
      </Loaded>
    </>
  );
}
