import { type FormEvent, useState } from 'react';
import type { CarbonYear } from '#compliance';
import type { Params } from '../../lib/api.js';
import { DAY, figure } from '../../lib/format.js';
import { useAtMoment } from '../../lib/moment.js';
import { label, t } from '../../lib/words.js';
import { Field, Options } from '../../ui/form.js';
import { Figures, Panel } from '../../ui/panel.js';
import { Loaded } from '../../ui/states.js';
import { BOOK_MS } from '../books/parts.js';
import { Bands, Rating } from './bands.js';
import { tonnes } from './bill.js';

type Cii = NonNullable<CarbonYear['cii']>;

const FUELS = ['hfo', 'lfo', 'mgo', 'lng', 'lpg', 'methanol'];

const Rated = ({ rating, attained }: Pick<Cii, 'rating' | 'attained'>) => (
  <>
    <Rating of={rating} /> {figure(attained, 2)}
  </>
);

function Outcome({ vessel, params }: { vessel: string; params: Params }) {
  const query = useAtMoment<CarbonYear>(`/vessels/${vessel}/carbon`, params, BOOK_MS);
  return (
    <Loaded query={query}>
      {({ cii }) =>
        cii?.planned && (
          <Figures items={[[t('With that voyage', '计入该航次后'), <Rated {...cii.planned} />]]} />
        )
      }
    </Loaded>
  );
}

function Planned({ vessel, year }: { vessel: string; year: number }) {
  const [plan, setPlan] = useState<Params>();
  const submit = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    setPlan(Object.fromEntries(new FormData(event.currentTarget)) as Params);
  };
  return (
    <details>
      <summary>{t('What would a planned voyage do?', '试算计划航次的影响')}</summary>
      <form className="row planned" onSubmit={submit}>
        <Field label={t('Distance (nm)', '航程（海里）')}>
          <input name="plannedNm" type="number" min={0} max={250_000} step="any" required />
        </Field>
        <Field label={t('Fuel, with port (t)', '燃料，含在港（吨）')}>
          <input name="plannedT" type="number" min={0} max={1e6} step="any" required />
        </Field>
        <Field label={label('fuelType')}>
          <select name="plannedFuel">
            <Options of={FUELS.map((fuel) => [fuel, label(fuel, 'fuelType')])} />
          </select>
        </Field>
        <button>{t('Work it out', '试算')}</button>
      </form>
      {plan && <Outcome vessel={vessel} params={{ ...plan, year }} />}
    </details>
  );
}

export function Intensity({ vessel, carbon, cii }: { vessel: string; carbon: CarbonYear; cii: Cii }) {
  const { year, attained, boundaries, projected, outlook } = cii;
  const curve = carbon.curve.map(({ day, attained: soFar }) => [Date.parse(day) + DAY, soFar] as const);
  const last = curve.at(-1);
  const yearEnd = Date.UTC(year + 1, 0);
  const firstMonth = new Date(carbon.curve[0]?.day ?? Date.UTC(year, 0)).getUTCMonth();
  const months = Array.from({ length: 12 - firstMonth }, (_, index) => firstMonth + index);
  const soFar = t(`Carbon intensity through ${year}`, `${year} 年碳强度走势`);
  const ahead = t('The years to 2030, at this performance', '按当前水平推算至 2030 年');
  return (
    <div className="carbon-charts">
      <Panel title={soFar}>
        <Figures
          items={[
            [t('So far', '年初至今'), <Rated {...cii} />],
            ...(projected ? [[t('Projected', '全年预测'), <Rated {...projected} />] as const] : []),
            [t('Required', '要求值'), figure(cii.required, 2)],
            ...(cii.correctionCo2T
              ? [[t('CO₂ taken off', '修正扣除'), tonnes(cii.correctionCo2T)] as const]
              : []),
          ]}
        />
        <Bands
          name={soFar}
          xName={t('Month', '月份')}
          xMarks={months.map((month) => [Date.UTC(year, month, 16), String(month + 1)])}
          stretches={[{ from: Date.UTC(year, firstMonth), to: yearEnd, boundaries }]}
          attained={attained}
        >
          {({ x, y, line }, within) =>
            last && (
              <>
                <path className="curve" d={line(curve.map(([day, value]) => [day, within(value)]))} />
                {projected && (
                  <path
                    className="guide"
                    d={line([
                      [last[0], within(last[1])],
                      [yearEnd, within(projected.attained)],
                    ])}
                  />
                )}
                <circle cx={x(last[0])} cy={y(within(last[1]))} r={4} />
              </>
            )
          }
        </Bands>
        {projected && <Planned vessel={vessel} year={year} />}
      </Panel>
      <Panel title={ahead}>
        <Figures items={outlook.slice(-5).map((each) => [String(each.year), <Rating of={each.rating} />])} />
        <Bands
          name={ahead}
          xName={t('Year', '年度')}
          xMarks={outlook.map((each) => [each.year + 0.5, String(each.year)])}
          stretches={outlook.map((each) => ({ ...each, from: each.year, to: each.year + 1 }))}
          attained={attained}
        >
          {({ line }) => (
            <path
              className="curve"
              d={line([
                [year, attained],
                [year + outlook.length, attained],
              ])}
            />
          )}
        </Bands>
      </Panel>
    </div>
  );
}
