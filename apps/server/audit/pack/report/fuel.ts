import type { Dossier } from '../dossier.js';
import { column, listed, type Section } from './section.js';
import { time, type Wording } from './wording.js';

export function fuel(dossier: Dossier, wording: Wording): Section[] {
  const { t, say, label, list, provenance, WHEN, ENTRY } = wording;
  return [
    listed(
      t('Fuel deliveries', '燃油加装'),
      [
        WHEN,
        column(t('Delivery note', '燃油交付单'), 110),
        [t('Mass (t)', '数量（吨）'), 45],
        [t('Sulphur (%)', '硫含量（%）'), 52],
        column(t('Details', '详情')),
        ENTRY,
      ],
      dossier.deliveries,
      ({ at, id, type, data: { bdn, massT, sulphurPercent = t('not given', '未填'), ...rest } }) => [
        [time(at), bdn, String(massT), String(sulphurPercent), wording.details(type, rest), provenance(id)],
      ],
    ),
    listed(
      t('Fuel changeovers', '燃油转换'),
      [
        column(t('Started (UTC)', '开始（UTC）'), 70),
        column(t('Completed', '完成'), 70),
        column(t('Position', '船位'), 90),
        column(t('To fuel', '转用燃油'), 140),
        column(t('Remarks', '说明')),
        ENTRY,
      ],
      dossier.changeovers,
      ({ started, completed, consumer, toBdn, toSulphurPercent, overLimit, missing }) => {
        const { lat, lon, area, entry, lowSulphurTanks } = (completed ?? started)!;
        const sulphur =
          toSulphurPercent === null ? t('sulphur not known', '硫含量不明') : `${toSulphurPercent}% S`;
        return [
          [
            started ? time(started.at) : '',
            completed ? time(completed.at) : '',
            `${Math.abs(lat).toFixed(2)}°${lat < 0 ? 'S' : 'N'} ${Math.abs(lon).toFixed(2)}°${lon < 0 ? 'W' : 'E'}`,
            list(toBdn, sulphur, consumer && label(consumer, 'consumer')),
            wording.clauses(
              overLimit && t('OVER THE LIMIT', '超过限值'),
              missing === 'start'
                ? t('Start not logged', '未记录开始')
                : missing && t('Tank volumes not logged', '未记录舱存量'),
              area && say(area.name),
              ...lowSulphurTanks.map(({ tank, volumeM3 }) => `${tank} ${volumeM3} m³`),
            ),
            provenance(entry),
          ],
        ];
      },
    ),
  ];
}
