import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Readiness } from '#compliance';
import { type ApiError, call } from '../lib/api.js';
import { useDevice } from '../lib/device.js';
import { useOpenEntry } from '../lib/entries.js';
import { timeText } from '../lib/format.js';
import { keptFresh, LIVE_MS } from '../lib/live.js';
import type { ShipReport } from '../lib/report.js';
import { messageOf, t } from '../lib/words.js';
import { useDraft } from '../record/draft.js';
import { SchemaFields } from '../record/schema-fields.js';
import { Findings } from '../ui/findings.js';
import { Panel } from '../ui/panel.js';
import { Loaded } from '../ui/states.js';
import { Mark } from '../ui/status.js';
import { Doors } from './doors.js';
import { Steps } from './steps.js';

const tones = {
  ready: 'ok',
  'not-ready': 'breach',
  unconfirmed: 'unknown',
  'not-in-fleet': 'unknown',
} as const;

/** A ship new to the fleet has dozens to confirm, which must not bury what is wrong. */
const FEW = 5;

/** Doors, tests, the verdict and the departure. It knows no rule, and never stops her logging what happened. */
export function DepartureSheet({ report }: { report: ShipReport }) {
  const { vessel, ship } = report;
  const open = useOpenEntry();
  const plan = useDraft('voyage.departed');
  const isSound = !plan.faults.some(({ field }) => field === 'expectedDays');
  const expectedDays =
    isSound && !ship.voyage.atSea ? (plan.data.expectedDays as number | undefined) : undefined;
  const query = useQuery<Readiness, ApiError>({
    queryKey: ['departure', vessel, expectedDays],
    queryFn: () => call('GET', `/vessels/${vessel}/readiness`, undefined, { expectedDays }),
    placeholderData: keepPreviousData,
    ...keptFresh(`/vessels/${vessel}/readiness`, LIVE_MS),
  });
  const readiness = query.error ? undefined : query.data;
  const troubles = readiness && [...readiness.blocking, ...readiness.unconfirmed, ...readiness.due];
  const depart = () =>
    open({ vessel, type: 'voyage.departed', data: { port: ship.voyage.arrival?.port, ...plan.data } });
  const isWarned = readiness?.verdict === 'not-ready';
  return (
    <>
      <Doors report={report} troubles={troubles} />
      {!ship.voyage.atSea && <Steps report={report} troubles={troubles} />}
      <Panel
        title={
          readiness?.atSea ? t('How she stands at sea', '航行中的状况') : t('If she sailed now', '若现在开航')
        }
      >
        <div className="stack">
          {!ship.voyage.atSea && (
            <SchemaFields draft={plan} only={['destination', 'expectedDays']} showFaults />
          )}
          <Loaded query={query}>{(answer) => <Verdict readiness={answer} />}</Loaded>
          {!ship.voyage.atSea && (
            <button className={isWarned ? 'depart' : 'depart primary'} onClick={depart}>
              {isWarned
                ? t('Log the departure all the same', '仍然记录离港')
                : t('Log the departure', '记录离港')}
            </button>
          )}
        </div>
      </Panel>
    </>
  );
}

function Verdict({ readiness }: { readiness: Readiness }) {
  const { vessel, verdict, blocking, unconfirmed, due } = readiness;
  const { kept, heardAt, link, uncounted = [] } = useDevice();
  const tone = tones[verdict];
  return (
    <>
      <p className={`notice verdict ${tone}`} role="status">
        <Mark status={tone} name={null} /> {messageOf(readiness)}
      </p>
      {kept?.vessel === vessel && heardAt && (link !== 'up' || uncounted.length > 0) && (
        <p className="quiet">
          {t(
            `That is by her record at ${timeText(heardAt)} and the entries made here since.`,
            `以上依据 ${timeText(heardAt)} 的记录及此后在本设备录入的记录。`,
          )}{' '}
          {uncounted.length > 0 && (
            <strong>
              {t(
                'It leaves out those older than the log on this device.',
                '其中不含早于本设备所存记录的补记。',
              )}
            </strong>
          )}
        </p>
      )}
      {blocking.length > 0 && <Findings vessel={vessel} findings={blocking} />}
      {unconfirmed.length > 0 && (
        <details open={unconfirmed.length <= FEW || undefined}>
          <summary>{t(`${unconfirmed.length} to confirm`, `${unconfirmed.length} 项待确认`)}</summary>
          <Findings vessel={vessel} findings={unconfirmed} />
        </details>
      )}
      {due.length > 0 && (
        <details>
          <summary>
            {t(`${due.length} to do before she arrives, or soon`, `${due.length} 项须在抵港前或近期办理`)}
          </summary>
          <Findings vessel={vessel} findings={due} unfolded />
        </details>
      )}
    </>
  );
}
