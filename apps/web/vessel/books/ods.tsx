import type { OdsRecordBook } from '#compliance';
import { figure, NONE, timeText } from '../../lib/format.js';
import { useAtMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { label, t } from '../../lib/words.js';
import { Act } from '../../ui/actions.js';
import { Figures, Panel } from '../../ui/panel.js';
import { Loaded } from '../../ui/states.js';
import { Table } from '../../ui/table.js';
import { BOOK_MS, Flag, NotApproved } from './parts.js';

const operationName = (operation: string) =>
  ({
    'equipment-landed': t('Equipment landed to a reception facility', '设备送交接收设施'),
    'equipment-discarded': t('Equipment removed, and not landed', '设备已拆除，未送交接收设施'),
  })[operation] ?? label(operation, 'operation');

const substanceOf = ({
  substance,
  designation,
}: {
  substance: string | null;
  designation?: string | null;
}) =>
  substance ? (
    [label(substance, 'substance'), designation].filter(Boolean).join(' · ')
  ) : (
    <Flag>{t('Not on the list', '未列入清单')}</Flag>
  );

export default function Ods({ report: { vessel } }: { report: ShipReport }) {
  const query = useAtMoment<OdsRecordBook>(`/vessels/${vessel}/ods-record-book`, {}, BOOK_MS);
  const book = t(
    'Ozone-depleting substances, latest first (MARPOL VI/12.6)',
    '消耗臭氧物质记录，由近及远（MARPOL VI/12.6）',
  );
  const list = t('Equipment that holds them (MARPOL VI/12.5)', '含消耗臭氧物质的设备（MARPOL VI/12.5）');
  return (
    <Loaded query={query}>
      {({ equipment, records, totalsKg }) => (
        <>
          <Panel
            title={book}
            tools={
              <Act vessel={vessel} action={{ type: 'ods.handled', data: {} }}>
                {t('Make an entry', '添加记录')}
              </Act>
            }
          >
            {records.length > 0 && (
              <Figures
                items={Object.entries(totalsKg).map(([name, kg]) => [
                  operationName(name),
                  figure(kg, 1, 'kg'),
                ])}
              />
            )}
            <Table
              name={book}
              empty={t('Nothing is on record', '没有记录')}
              rows={records.toReversed()}
              columns={[
                [t('When', '时间'), ({ at }) => timeText(at), 'nowrap'],
                [
                  t('What', '事项'),
                  ({ operation, item, port, remarks }) => (
                    <>
                      {operationName(operation)}
                      <small className="quiet">{[item, port, remarks].filter(Boolean).join(' · ')}</small>
                    </>
                  ),
                  'wordy',
                ],
                [t('Mass', '质量'), ({ massKg }) => figure(massKg, 1, 'kg'), 'number'],
                [t('Equipment', '设备'), (record) => record.equipment],
                [t('Substance', '物质'), substanceOf, 'wordy'],
              ]}
            />
          </Panel>
          <Panel
            title={list}
            tools={
              <Act vessel={vessel} action={{ type: 'ods.equipment-registered', data: {} }}>
                {t('Add equipment', '添加设备')}
              </Act>
            }
          >
            <Table
              name={list}
              empty={t('None is listed', '未列出任何设备')}
              rows={equipment}
              columns={[
                [t('Equipment', '设备'), (each) => each.equipment],
                [t('Substance', '物质'), substanceOf],
                [t('Installed', '安装日期'), ({ installedOn }) => installedOn ?? NONE, 'nowrap'],
                [t('Charge', '充注量'), ({ chargeKg }) => figure(chargeKg, 1, 'kg'), 'number'],
              ]}
            />
          </Panel>
          <NotApproved />
        </>
      )}
    </Loaded>
  );
}
