import { worstOf } from '#compliance';
import type { Entry } from '#events';
import { type Dossier, Latest } from '../dossier.js';
import { column, listed, type Section } from './section.js';
import { time, type Wording } from './wording.js';

/** As the ship's own log-book has it, since a drill's day is the ship's. */
function shipsTime({ at, offsetMinutes = 0 }: Entry): string {
  const hours = offsetMinutes / 60;
  const local = time(at + offsetMinutes * 60_000);
  // A register gives only the day.
  if (local.endsWith('00:00')) return local.slice(0, 10);
  return `${local} UTC${hours > 0 ? '+' : ''}${hours || ''}`;
}

function drills({ drills }: Dossier, wording: Wording): Section {
  const { t, label, ENTRY } = wording;
  return listed(
    t('Drills, by kind', '演习（按种类）'),
    [column(t('When', '时间'), 100), column(t('Drill', '演习'), 170), column(t('Details', '详情')), ENTRY],
    drills,
    (entry) => {
      const { kind, name, ...rest } = entry.data;
      const what = kind === 'other' && name ? name : wording.named(label(kind, 'kind'), name);
      return [[shipsTime(entry), what, wording.details(entry.type, rest), wording.provenance(entry.id)]];
    },
  );
}

function doors({ voyages }: Dossier, wording: Wording): Section {
  const { t, port, provenance, WHEN, ENTRY } = wording;
  return listed(
    t('Doors, by voyage', '水密门（按航次）'),
    [WHEN, column(t('Voyage', '航次'), 190), column(t('Doors', '门')), ENTRY],
    voyages,
    ({ departure, arrival, closings, lines }) => {
      const unshut = closings.filter(({ state }) => state === 'open' || state === 'unknown');
      const [shut, all] = [closings.length - unshut.length, closings.length];
      const summary = wording.clauses(
        all > 0
          ? t(`${shut} of ${all} logged shut on sailing`, `开航时 ${all} 扇中有 ${shut} 扇记录为关闭`)
          : t('No doors are registered', '未登记任何门'),
        ...unshut.map(
          ({ door, state }) => `${door} ${state === 'open' ? t('OPEN', '开启') : t('NOT LOGGED', '无记录')}`,
        ),
      );
      const atSea = Latest.of(lines.filter((line) => line.atSea && line.type.startsWith('door.')));
      const left = atSea.total - atSea.items.length;
      const where = t('at sea', '航行中');
      const [from, to] = [
        port(departure!.port),
        arrival ? port(arrival.port) : t('(no arrival)', '（未记录抵港）'),
      ];
      return [
        [
          time(departure!.at),
          t(`${from} to ${to}`, `${from} 至 ${to}`),
          summary,
          provenance(departure!.entry),
        ],
        ...(left > 0
          ? [['', where, t(`${left} earlier entries are in the log`, `更早的 ${left} 条见日志`), '']]
          : []),
        ...atSea.items
          .toReversed()
          .map(({ at, text, textZh, entry }) => [time(at), where, t(text, textZh), provenance(entry)]),
      ];
    },
  );
}

function stability({ departures, voyages }: Dossier, wording: Wording): Section {
  const { t, WHEN, STATUS } = wording;
  return listed(
    t('Stability on departure', '开航时的稳性'),
    [
      WHEN,
      column(t('Port', '港口'), 100),
      STATUS,
      [t('Displacement (t)', '排水量（吨）'), 68],
      [t('Draught (m)', '吃水（米）'), 52],
      [t('GM (m)', 'GM（米）'), 42],
      column(t('Remarks', '说明')),
    ],
    { items: departures, total: voyages.total },
    ({ at, port, findings, afloat }) => {
      const status = worstOf(findings.map((finding) => finding.status));
      const figures = [
        afloat?.displacementT?.toFixed(0),
        afloat?.draughtM?.toFixed(2),
        afloat?.gmM?.toFixed(2),
      ];
      const remarks = findings.filter(
        ({ status, cause }) => status !== 'ok' && !(cause && status === 'unknown'),
      );
      return [
        [
          time(at),
          wording.port(port),
          status ? wording.status(status) : t('Not assessed', '未评估'),
          ...figures.map((figure) => figure ?? ''),
          remarks.map(wording.messageOf).join(' '),
        ],
      ];
    },
  );
}

export const operations = (dossier: Dossier, wording: Wording): Section[] =>
  [drills, doors, stability].map((section) => section(dossier, wording));
