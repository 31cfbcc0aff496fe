import type { StabilitySection } from '#compliance';
import { ALARM, CAUTION, FAINT, type Sheets } from '../../../platform/pdf/sheets.js';
import { BLUE, Chart, CHART_HEIGHT, type Point } from './chart.js';
import { shown, sideBySide } from './shown.js';

const RADIANS = Math.PI / 180;

const axesOf = ({ t }: Sheets) => [t('Heel (°)', '横倾角（°）'), 'GZ (m)'] as const;

/** The GZ curve with the flooding angle, and its figures. */
export async function writeLevers(sheets: Sheets, { gz, floodingDeg }: StabilitySection): Promise<void> {
  const { t } = sheets;
  sheets.heading(
    t('Righting levers, towards the side of any list', '复原力臂（向横倾一侧）'),
    12,
    CHART_HEIGHT + 65,
  );
  const points = gz.map(({ angleDeg, gzM }): Point => [angleDeg, gzM]);
  const chart = new Chart(sheets, 'both', axesOf(sheets), [...points, [0, 0], [0, 0.2]]);
  if (floodingDeg !== undefined && floodingDeg < gz.at(-1)!.angleDeg) {
    chart.line(
      [
        [floodingDeg, 0],
        [floodingDeg, chart.highest],
      ],
      ALARM,
      0.8,
      3,
    );
    chart.label(t('Flooding', '进水角'), [floodingDeg, chart.highest], ALARM, 0.5);
  }
  chart.line(points);
  sheets.doc.y += CHART_HEIGHT;
  const fifths = gz.filter(({ angleDeg }) => angleDeg % 5 === 0 && angleDeg <= 90);
  await sheets.table(
    [[t('Heel', '横倾角')], ...fifths.map(({ angleDeg }) => [`${angleDeg}°`, 37] as const)],
    [['GZ (m)', ...fifths.map(({ gzM }) => shown(gzM))]],
  );
}

/** To windward the curve is the same but for her list, which then rights her no more. */
function leverAt({ gz, tcgM = 0 }: StabilitySection, angleDeg: number): number {
  const size = Math.abs(angleDeg);
  const [below, above] = [Math.floor(size), Math.ceil(size)].map((at) => (gz[at] ?? gz.at(-1)!).gzM) as [
    number,
    number,
  ];
  const leverM = below + (size % 1) * (above - below);
  return angleDeg < 0 ? -leverM - 2 * Math.abs(tcgM) * Math.cos(size * RADIANS) : leverM;
}

/** The workings of IS Code A/2.3, and its figure 2.3.1. */
export async function writeWeather(sheets: Sheets, condition: StabilitySection): Promise<void> {
  const { t } = sheets;
  const { criteria, windage, deckEdgeDeg } = condition;
  const [weather, steady] = ['weather', 'wind-heel'].map((name) => criteria.find(({ id }) => id === name));
  if (!weather?.details || !windage) return;
  const { rollDeg, periodS, areaA, areaB, gustLeverM, fromDeg, gustDeg, toDeg } = weather.details;
  const steadyM = steady?.details?.windLeverM;
  const isDrawn = [gustLeverM, fromDeg, gustDeg, toDeg].every((each) => typeof each === 'number');
  sheets.heading(
    t('Severe wind and rolling (IS Code A/2.3)', '突风与横摇衡准（完整稳性规则 A/2.3）'),
    12,
    isDrawn ? CHART_HEIGHT + 100 : 100,
  );
  // prettier-ignore
  await sheets.table(...sideBySide([
    [t('Wind', '风'), [
      [t('Windage (m²)', '受风面积（m²）'), shown(windage.areaM2, 1)],
      [t('Its centre above the baseline (m)', '形心距基线高（m）'), shown(windage.centreM)],
      [t('Steady lever lw1 (m)', '定常风力臂 lw1（m）'), shown(steadyM, 4)],
      [t('Gust lever lw2 (m)', '突风力臂 lw2（m）'), shown(gustLeverM, 4)]]],
    [t('Rolling', '横摇'), [
      [t('Period (s)', '横摇周期（s）'), shown(periodS, 1)],
      [t('Heel in the steady wind (°)', '定常风横倾角（°）'), shown(steady?.actual, 1)],
      [t('Roll to windward (°)', '向上风横摇角（°）'), shown(rollDeg, 1)],
      [t('Deck edge under at (°)', '甲板边缘浸水角（°）'), shown(deckEdgeDeg, 1)]]],
    [t('Areas', '面积'), [
      [t('Area a (m·rad)', '面积 a（m·rad）'), shown(areaA, 4)],
      [t('Area b (m·rad)', '面积 b（m·rad）'), shown(areaB, 4)],
      [t('Area b ends at (°)', '面积 b 止于（°）'), shown(toDeg, 1)],
      [t('b over a, at least 1', 'b 与 a 之比，不小于 1'), shown(weather.actual, 2)]]],
  ], sheets.width));
  if (!isDrawn) return;

  const curve = (from: number, to: number) =>
    Array.from({ length: 61 }, (_, step): Point => {
      const angleDeg = from + ((to - from) * step) / 60;
      return [angleDeg, leverAt(condition, angleDeg)];
    });
  const [from, gust, to, leverM] = [fromDeg!, gustDeg!, toDeg!, gustLeverM!];
  const whole = curve(Math.min(from, 0), Math.min(Math.max(to, 50), condition.gz.at(-1)!.angleDeg));
  const chart = new Chart(sheets, 'both', axesOf(sheets), [...whole, [to, leverM]]);
  chart.shade([...curve(from, gust), [from, leverM]], CAUTION);
  chart.shade([...curve(gust, to), [to, leverM]], BLUE);
  chart.line(
    [
      [from, leverM],
      [to, leverM],
    ],
    CAUTION,
    0.8,
  );
  chart.label('lw2', [to, leverM], CAUTION);
  if (typeof steadyM === 'number')
    chart.line(
      [
        [from, steadyM],
        [to, steadyM],
      ],
      FAINT,
      0.6,
      3,
    );
  const within = (angleDeg: number): Point => [angleDeg, (leverM + leverAt(condition, angleDeg)) / 2];
  chart.label('a', within(from + (gust - from) / 4));
  chart.label('b', within(to - (to - gust) / 4));
  chart.line(whole);
  sheets.doc.y += CHART_HEIGHT;
}
