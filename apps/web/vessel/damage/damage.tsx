import { useState } from 'react';
import type { DamageCasesView, SubdivisionView, TodayView } from '#api';
import { urlOf } from '../../lib/api.js';
import { figure, NONE } from '../../lib/format.js';
import { useMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { label, language, t } from '../../lib/words.js';
import { Choices, Figures, Panel } from '../../ui/panel.js';
import { Empty } from '../../ui/states.js';
import { Table } from '../../ui/table.js';
import { doorStates } from '../doors-and-drills.js';
import { TopicFindings } from '../topic-findings.js';
import { Calculated } from './calculated.js';
import { Flooding } from './flooding.js';
import { Profile, type Zones } from './profile.js';
import { useCalculated } from './use-calculated.js';

const draughts = {
  deepest: t('Deepest', '最深分舱吃水'),
  partial: t('Partial', '部分吃水'),
  light: t('Light', '轻载吃水'),
};

export function Damage({ report }: { report: ShipReport }) {
  const route = `/vessels/${report.vessel}/subdivision`;
  const query = useCalculated<SubdivisionView>(route);
  return (
    <>
      {query.error?.status === 404 ? (
        <div className="panel">
          <Empty title={t('Her subdivision is not on record', '尚未录入分舱布置')}>
            <p>
              {t(
                'It takes her hull and her rooms: see “Damage stability” in the manual.',
                '需要船体和舱室数据，详见手册“破损稳性”一章。',
              )}
            </p>
          </Empty>
        </div>
      ) : (
        <Calculated query={query}>
          {(subdivision) => <Subdivision route={route} subdivision={subdivision} />}
        </Calculated>
      )}
      <TopicFindings report={report} topic="subdivision" />
    </>
  );
}

function Subdivision({ route, subdivision }: { route: string; subdivision: SubdivisionView }) {
  const { moment } = useMoment();
  const [draught, setDraught] = useState<keyof typeof draughts>('deepest');
  const [zones, setZones] = useState<Zones>();
  const [flooded, setFlooded] = useState<string[]>([]);
  const { attained, conditions = [] } = subdivision.indices[0] ?? {};
  const shown = conditions.find(({ condition }) => condition === draught);
  const tools = (
    <>
      <Choices
        name={t('Draught', '吃水')}
        value={draught}
        onChange={setDraught}
        options={conditions.map(({ condition }) => [condition, draughts[condition]])}
      />
      <a
        className="button"
        href={urlOf(`${route}/report.pdf`, { ...moment, language })}
        target="_blank"
        rel="noreferrer"
      >
        PDF
      </a>
    </>
  );
  return (
    <>
      <Panel title={t('Subdivision index', '分舱指数')} tools={tools}>
        <Figures
          items={[
            [t('Attained, A', '达到的指数 A'), figure(attained, 3)],
            [t('Required, R', '要求的指数 R'), figure(subdivision.required, 3)],
            [t('Least at each draught', '各吃水的最低值'), figure(subdivision.partialRequired, 3)],
          ]}
        />
        {shown && (
          <Profile
            subdivision={subdivision}
            condition={shown}
            flooded={flooded}
            chosen={zones}
            onChoose={setZones}
          />
        )}
        {zones && <Cases route={route} params={{ condition: draught, ...zones }} />}
        <Table
          name={t('Draughts', '各吃水')}
          rows={conditions}
          columns={[
            [t('Condition', '工况'), ({ condition }) => draughts[condition]],
            [t('Draught', '吃水'), ({ draughtM }) => figure(draughtM, 2, 'm'), 'number'],
            [t('Trim', '纵倾'), ({ trimM }) => figure(trimM, 2, 'm'), 'number'],
            ['KG', ({ kgM }) => figure(kgM, 2, 'm'), 'number'],
            ['GM', ({ gmM }) => figure(gmM, 2, 'm'), 'number'],
            [t('Partial index', '部分指数'), ({ index }) => figure(index, 3), 'number'],
          ]}
        />
      </Panel>
      <div className="columns">
        <Today route={route} />
        <Flooding
          route={route}
          rooms={subdivision.rooms.map(({ room }) => room)}
          flooded={flooded}
          onChange={setFlooded}
        />
      </div>
    </>
  );
}

function Cases({ route, params }: { route: string; params: Zones & { condition: string } }) {
  const query = useCalculated<DamageCasesView>(`${route}/cases`, { ...params });
  return (
    <Calculated query={query}>
      {({ items }) => (
        <Table
          name={t('Damage cases', '破损情况')}
          rows={items}
          columns={[
            [
              t(
                `Rooms opened in zones ${params.firstZone} to ${params.lastZone}`,
                `第 ${params.firstZone} 至 ${params.lastZone} 区的破损舱室`,
              ),
              ({ rooms }) => rooms.join(', '),
            ],
            [t('Side', '舷侧'), ({ side }) => label(side, 'side')],
            ['b', ({ bM }) => figure(bM, 1, 'm'), 'number'],
            ['H', ({ heightM }) => figure(heightM, 1, 'm'), 'number'],
            ...(['p', 'v', 's'] as const).map(
              (name) =>
                [
                  name,
                  (row: (typeof items)[number]) => figure(row[name], name === 'p' ? 4 : 3),
                  'number',
                ] as const,
            ),
          ]}
        />
      )}
    </Calculated>
  );
}

function Today({ route }: { route: string }) {
  const query = useCalculated<TodayView>(`${route}/today`);
  return (
    <Panel title={t('What an open door costs', '水密门开启的代价')}>
      <Calculated query={query}>
        {({ now, closed, doors, basis }) => (
          <>
            <Figures
              items={[
                [t('Index with the doors as they are', '按当前门状态的指数'), figure(now.index, 3)],
                [t('With all closed', '全部关闭时'), figure(closed.index, 3)],
              ]}
            />
            <Table
              name={t('Doors', '水密门')}
              rows={doors}
              columns={[
                [
                  t('Door', '门'),
                  ({ door, joins }) => (
                    <>
                      {door}
                      <small className="quiet">{joins.join(` ${NONE} `)}</small>
                    </>
                  ),
                ],
                [
                  t('Now', '当前'),
                  ({ state }) =>
                    state === 'closed' ? doorStates.closed : <strong>{doorStates[state]}</strong>,
                ],
                [t('Cost', '指数损失'), ({ cost }) => figure(cost, 3), 'number'],
              ]}
            />
            <p className="quiet small">
              {basis === 'loading'
                ? t('For her present loading.', '按当前装载计算。')
                : t(
                    'For her deepest draught, as no loading can be floated.',
                    '无可用装载，按最深分舱吃水计算。',
                  )}{' '}
              {t('Advice, not a statutory finding.', '仅供参考，并非法定结论。')}
            </p>
          </>
        )}
      </Calculated>
    </Panel>
  );
}
