import type { StabilitySection } from '#compliance';
import { figure } from '../../lib/format.js';
import { say, t } from '../../lib/words.js';
import { Figures } from '../../ui/panel.js';
import { Plot, type Point } from '../../ui/plot.js';
import { Mark } from '../../ui/status.js';

type Section = StabilitySection['strength']['curve'][number];

/** A share of the permissible value. Programs print a sagging moment as negative. */
export const Share = ({ percent }: { percent?: number | null }) => (
  <>
    {Math.abs(percent ?? 0) > 100 && <Mark status="breach" name={t('Over the limit', '超出许用值')} />}{' '}
    {figure(percent, Math.abs(Math.abs(percent ?? 0) - 100) < 1 ? 1 : 0, '%')}
  </>
);

/** Shear force and bending moment within their envelopes, or why they were not checked. */
export function Strength({ strength: { note, sea, harbour, curve } }: Pick<StabilitySection, 'strength'>) {
  if (!sea || !harbour) return note && <p className="notice unknown">{say(note)}</p>;
  const along = (name: keyof Section, sign = 1) =>
    curve.map((at): Point => [at.xM, (sign * at[name]!) / 1000]);
  return (
    <>
      <h3>{t('Hull strength in still water', '静水总纵强度')}</h3>
      <Figures
        items={[
          [t('Shear, of the limit at sea', '剪力占海上许用值'), <Share percent={sea.shear.percent} />],
          [t('Bending, of the limit at sea', '弯矩占海上许用值'), <Share percent={sea.bending.percent} />],
          [t('Shear, in harbour', '剪力占港内许用值'), <Share percent={harbour.shear.percent} />],
          [t('Bending, in harbour', '弯矩占港内许用值'), <Share percent={harbour.bending.percent} />],
        ]}
      />
      <div className="columns">
        <Envelope
          name={t('Shear force (MN)', '剪力（MN）')}
          load={along('shearKn')}
          worst={[sea.shear.xM, sea.shear.actual / 1000]}
          atSea={[along('seaShearKn'), along('seaShearKn', -1)]}
          inHarbour={[along('harbourShearKn'), along('harbourShearKn', -1)]}
        />
        <Envelope
          name={t('Bending moment, hogging positive (MN·m)', '弯矩，中拱为正（MN·m）')}
          load={along('momentKnM')}
          worst={[sea.bending.xM, sea.bending.actual / 1000]}
          atSea={[along('seaHoggingKnM'), along('seaSaggingKnM', -1)]}
          inHarbour={[along('harbourHoggingKnM'), along('harbourSaggingKnM', -1)]}
        />
      </div>
      <p className="quiet small">
        {t(
          'The shaded band is allowed at sea, and the grey dashes are the limits in harbour. The dot is her worst section.',
          '阴影带为海上许用范围，灰色虚线为港内许用值，圆点为最不利剖面。',
        )}
      </p>
    </>
  );
}

interface EnvelopeProps {
  name: string;
  load: Point[];
  worst: Point;
  atSea: [upper: Point[], lower: Point[]];
  inHarbour: Point[][];
}

const Envelope = ({ name, load, worst, atSea, inHarbour }: EnvelopeProps) => (
  <Plot
    name={name}
    xName={t('From the aft perpendicular (m)', '距艉垂线（m）')}
    yName={name}
    covering={[load, ...atSea, ...inHarbour].flat()}
  >
    {({ x, y, line }) => (
      <>
        <path className="shade" d={line([...atSea[0], ...atSea[1].toReversed()])} />
        <path className="guide" d={inHarbour.map(line).join('')} />
        <path className="limit" d={atSea.map(line).join('')} />
        <path className="curve" d={line(load)} />
        <circle cx={x(worst[0])} cy={y(worst[1])} r={4} />
      </>
    )}
  </Plot>
);
