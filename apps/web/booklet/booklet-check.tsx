import type { DataOf } from '#events';
import { figure } from '../lib/format.js';
import { label, t } from '../lib/words.js';
import { Figures } from '../ui/panel.js';
import './booklet.css';
import { Curves } from './curves.js';
import { type Props, Rerun } from './rerun.js';

type Booklet = DataOf<'booklet.approved'>;

/** What she would lose by each table that was not found. */
function absentFrom(booklet: Booklet): string[] {
  const losses: [unknown, string][] = [
    [
      booklet.floodingAngles,
      t('No flooding angles: no opening will be taken to flood.', '没有进水角：将视为没有进水开口。'),
    ],
    [
      booklet.windage,
      t('No windage: each loading must give its own.', '没有受风面积：须在每次装载工况中给出。'),
    ],
    [
      booklet.minimumGm ?? booklet.maximumKg,
      t('No curve of least GM or greatest KG.', '没有最小许用 GM 或最大许用 KG 曲线。'),
    ],
    [
      booklet.tanks,
      t('No tank tables: liquids must be given as weights.', '没有舱容表：液体须按重量项目记录。'),
    ],
    [
      booklet.strength,
      t('No strength data: strength will not be checked.', '没有强度资料：将不校核总纵强度。'),
    ],
  ];
  return losses.flatMap(([table, loss]) => (table ? [] : loss));
}

/** A booklet as it was read, to be compared with the printed one before it is saved. */
export default function BookletCheck({ vessel, booklet, origin }: Props) {
  const { lbpM, summerDraughtM, lightship, hydrostatics, tanks = [], holds = [] } = booklet;
  const trims = [...new Set(hydrostatics.map(({ trimM }) => trimM))].sort((a, b) => a - b);
  const absent = absentFrom(booklet);
  return (
    <>
      <h3>{t('The booklet as it was read', '读取到的稳性手册')}</h3>
      <Figures
        items={[
          [t('Between perpendiculars', '垂线间长'), figure(lbpM, 2, 'm')],
          [t('Summer draught', '夏季吃水'), figure(summerDraughtM, 3, 'm')],
          [label('lightship'), figure(lightship.massT, 1, 't')],
          [
            t('Its LCG from aft, and KG', '空船重心距艉垂线、距基线'),
            `${figure(lightship.lcgM, 2)}, ${figure(lightship.vcgM, 2, 'm')}`,
          ],
          [t('Tanks, holds', '液舱、货舱'), `${tanks.length}, ${holds.length}`],
        ]}
      />
      {absent.length > 0 && <p className="notice">{absent.join(t(' ', ''))}</p>}
      <Curves booklet={booklet} trims={trims} />
      <Rerun {...{ vessel, booklet, origin }} />
    </>
  );
}
