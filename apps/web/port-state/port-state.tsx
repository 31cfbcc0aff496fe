import type { AnswerOf } from '#api';
import { faultRemarks } from '#compliance';
import { urlOf } from '../lib/api.js';
import { useAtMoment, useMoment } from '../lib/moment.js';
import type { ShipReport } from '../lib/report.js';
import { language, say, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { Findings } from '../ui/findings.js';
import { Panel } from '../ui/panel.js';
import { Loaded } from '../ui/states.js';
import { Badge } from '../ui/status.js';
import { Table } from '../ui/table.js';
import { Region } from './region.js';

type Briefing = AnswerOf<'getPortStateBriefing'>;

const REFRESH_MS = 30_000;

function Lists({ briefing: { faults, expiring } }: { briefing: Briefing }) {
  const [faulted, expires] = [
    t('What she has been faulted for', '以往被查出的缺陷'),
    t('What expires within 90 days', '90 天内到期的事项'),
  ];
  return (
    <>
      <Panel title={faulted}>
        <Table
          name={faulted}
          rows={faults}
          empty={t('No deficiency is on record from the last 36 months', '最近 36 个月没有缺陷记录')}
          columns={[
            [t('Found on', '发现日期'), ({ foundOn }) => foundOn, 'nowrap'],
            [t('Port', '港口'), ({ port }) => port],
            [t('Code', '代码'), ({ code }) => code],
            [
              t('Deficiency', '缺陷'),
              (fault) => (
                <>
                  {fault.description}
                  <div className="quiet small">{faultRemarks(fault).map(say).join(' · ')}</div>
                </>
              ),
            ],
          ]}
        />
      </Panel>
      <Panel title={expires}>
        <Table
          name={expires}
          rows={expiring}
          empty={t('Nothing on record expires by then', '已有记录中没有到期事项')}
          columns={[
            [t('Last day', '最后期限'), ({ closesOn }) => closesOn, 'nowrap'],
            [t('Item', '事项'), ({ name }) => say(name)],
            ['', ({ overdue }) => overdue && <Badge status="breach">{t('Overdue', '已逾期')}</Badge>],
          ]}
        />
      </Panel>
    </>
  );
}

/** Where she may be inspected next, and what to go through first. */
export function PortState({ report: { vessel, portState, findings } }: { report: ShipReport }) {
  const route = `/vessels/${vessel}/port-state`;
  const briefing = useAtMoment<Briefing>(route, {}, REFRESH_MS);
  const { moment } = useMoment();
  const own = findings.filter(({ topic }) => topic === 'port-state');
  const amiss = findings.filter(({ topic, status }) => topic !== 'port-state' && status !== 'ok');
  return (
    <div className="stack">
      <Panel
        title={t('Port state control', '港口国监督')}
        tools={
          <>
            <Act
              vessel={vessel}
              action={{ type: 'inspection.completed', data: { inspection: 'port-state' } }}
              className="link"
            >
              {t('Record an inspection', '录入检查')}
            </Act>
            <a
              className="button"
              href={urlOf(`${route}.pdf`, { ...moment, language })}
              target="_blank"
              rel="noreferrer"
            >
              {t('Print the list', '打印迎检清单')}
            </a>
          </>
        }
      >
        {own.length > 0 && <Findings vessel={vessel} findings={own} unfolded />}
        <p className="quiet small">
          {portState
            ? t(
                'These are estimates of the regions’ own figures. Being open to inspection is never a breach.',
                '以下均为估算，以各备忘录为准。处于检查窗口内不属于违规。',
              )
            : t(
                'For a merchant ship on international voyages, record or import her port state inspections of the last 36 months to see her risk profile and window.',
                '国际航行商船录入或导入最近 36 个月的港口国监督检查后，即可查看风险属性和检查窗口。',
              )}
        </p>
        {portState?.unplaced.map(({ entry, completedOn }) => (
          <p key={entry} className="notice">
            {t(
              `The inspection of ${completedOn} counts for no region until it has a port.`,
              `${completedOn} 的检查未注明可识别的港口，未计入任何区域。`,
            )}{' '}
            <Act
              vessel={vessel}
              action={{ type: 'entry.amended', data: { target: entry } }}
              className="link"
            />
          </p>
        ))}
      </Panel>
      {portState && (
        <div className="columns">
          {portState.regions.map((standing) => (
            <Region key={standing.region} vessel={vessel} standing={standing} />
          ))}
        </div>
      )}
      <Panel title={t('What an inspector would find today', '今日受检会发现的问题')}>
        {amiss.length > 0 ? (
          <Findings vessel={vessel} findings={amiss} />
        ) : (
          <p className="quiet">{t('Her log shows nothing amiss.', '记录中未见问题。')}</p>
        )}
      </Panel>
      <Loaded query={briefing}>{(answer) => <Lists briefing={answer} />}</Loaded>
    </div>
  );
}
