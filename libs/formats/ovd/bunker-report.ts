import { readPort } from '../cells/names.js';
import { readNumber } from '../cells/numbers.js';
import { keyOf } from '../cells/words.js';
import { type Fact, fuelTypeOf, type Report, withoutGaps } from './report.js';

export function bunkerFacts(report: Report): Fact[] {
  const bdn = report.needed('BDN_Number', report.text('BDN_Number'));
  const massT = report.needed('Mass', report.number('Mass', 'T'));
  const product = report.text('Fuel_Type');
  const port = report.read('Bunker_Port', readPort);
  const named = product && keyOf(product).toUpperCase();
  const slot = `${bdn} ${named ?? ''}`;
  if (massT < 0)
    return [
      {
        slot: `out ${slot}`,
        product: named,
        type: 'fuel.debunkered',
        data: withoutGaps({ bdn, massT: -massT, port }),
      },
    ];

  // The standard asks for t/m³, but kg/m³ is often written, and no fuel could be mistaken.
  const density = report.read('Density_At_15dg', (cell) => readNumber(cell, { maximum: 0 }));
  const data = {
    bdn,
    massT,
    sulphurPercent: report.number('Sulphur_Content', 'Percent', 100),
    port,
    product,
    densityKgM3: density && density < 100 ? Number((density * 1000).toPrecision(12)) : density,
    fuelType: product && fuelTypeOf(product),
  };
  return [{ slot: `in ${slot}`, product: named, type: 'fuel.delivered', data: withoutGaps(data) }];
}
