import type { CarbonYear, CountedFuel } from '#compliance';
import { figure } from '../../lib/format.js';
import { label, say, t } from '../../lib/words.js';
import { Act } from '../../ui/actions.js';
import { Figures, Panel } from '../../ui/panel.js';

export const fuelText = ({ fuel, bdn }: CountedFuel) => `${label(fuel, 'fuelType')}${bdn ? ` ${bdn}` : ''}`;

export const tonnes = (value: number, digits = 0) => figure(value, digits, t('t', '吨'));
export const miles = (value: number) => figure(value, 0, t('nm', '海里'));

type Item = readonly [string, string];
const unlessNought = (
  name: string,
  value: number | null | undefined,
  text: (value: number) => string,
): Item[] => (value ? [[name, text(value)]] : []);
const count = (value: number) => figure(value, 0);
const euros = (value: number) => `€${count(value)}`;

/** The year's totals, and what they will cost. */
export function Bill({ vessel, carbon }: { vessel: string; carbon: CarbonYear }) {
  const { year, fuelEu } = carbon;
  const tools = (
    <>
      <Act vessel={vessel} action={{ type: 'carbon.filed', data: { year } }}>
        {t('Record a filing', '记录申报')}
      </Act>
      <Act vessel={vessel} action={{ type: 'carbon.particulars-set', data: {} }}>
        {t('Carbon particulars', '碳排放计算资料')}
      </Act>
    </>
  );
  const balance: Item[] = fuelEu
    ? [
        [
          t('FuelEU intensity, limit', 'FuelEU 强度、限值'),
          `${figure(fuelEu.intensity, 2)}, ${figure(fuelEu.limit, 2)}`,
        ],
        [t('FuelEU balance', 'FuelEU 余额'), tonnes(fuelEu.balanceT)],
        ...unlessNought(t('From the pool', '取自联营体'), fuelEu.pooledT, tonnes),
        ...unlessNought(t('FuelEU penalty', 'FuelEU 罚款'), fuelEu.penaltyEur, euros),
      ]
    : [];
  return (
    <Panel title={t(`Fuel and carbon in ${year}`, `${year} 年燃料与碳排放`)} tools={tools}>
      {carbon.inDoubt && (
        <p className="fault">
          {t('Do not rely on these figures. ', '以下数据不可靠。')}
          {carbon.gaps.map(({ message }) => say(message)).join(' ')}
        </p>
      )}
      <Figures
        items={[
          [t('Distance', '航程'), miles(carbon.distanceNm)],
          ...carbon.fuel.map((each): Item => [fuelText(each), tonnes(each.massT)]),
          ['CO₂', tonnes(carbon.co2T)],
          ...unlessNought(t('EU allowances', '欧盟配额'), carbon.euAllowances, count),
          ...unlessNought(t('Their cost', '配额费用'), carbon.euCostEur, euros),
          ...unlessNought(t('UK allowances', '英国配额'), carbon.ukAllowances, count),
          ...balance,
        ]}
      />
      <p className="quiet small">{say(carbon.caveat)}</p>
    </Panel>
  );
}
