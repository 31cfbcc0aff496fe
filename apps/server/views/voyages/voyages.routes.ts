import { carbonYearOf, statedParticulars } from '#compliance';
import { XLSX_TYPE, xlsxOf } from '#formats';
import { AccessLog } from '../../access/index.js';
import { file } from '../../platform/http/files.js';
import { pageOf } from '../../platform/http/pages.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { workbookOf } from './workbook.js';
import { Years } from './years.js';

@Handles('listVoyages')
export class ListVoyages {
  constructor(private readonly years: Years) {}

  async execute({ vessel, query }: Asked<'listVoyages'>) {
    const { cursor = Infinity, limit } = query;
    const earlier = (await this.years.of(vessel, query)).voyages().filter(({ number }) => number < cursor);
    return pageOf(
      earlier.slice(-limit - 1).reverse(),
      limit,
      ({ number }) => number,
      (voyage) => voyage,
    );
  }
}

@Handles('getCarbon')
export class GetCarbon {
  constructor(private readonly years: Years) {}

  async execute({ vessel, query }: Asked<'getCarbon'>) {
    const { plannedNm: distanceNm, plannedT: massT = 0, plannedFuel: fuelType } = query;
    const { view, year, at, writer } = await this.years.of(vessel, query);
    const plan = distanceNm === undefined ? undefined : { distanceNm, massT, fuelType };
    return carbonYearOf(view, year, at, writer.curve(), plan);
  }
}

@Handles('exportCarbon')
export class ExportCarbon {
  constructor(
    private readonly years: Years,
    private readonly accessLog: AccessLog,
  ) {}

  async execute({ vessel, query, caller, language }: Asked<'exportCarbon'>) {
    const { view, year, at, writer, voyages } = await this.years.of(vessel, query);
    const content = {
      vessel,
      ship: view.read(statedParticulars),
      at,
      carbon: carbonYearOf(view, year, at, []),
      voyages: voyages(),
      sources: writer.sources(view),
      factors: writer.factors(view),
    };
    const workbook = await xlsxOf(workbookOf(content, language));
    await this.accessLog.note('exported', caller.name, `carbon workbook of ${vessel} for ${year}`);
    return file(workbook, XLSX_TYPE, `attachment; filename="carbon-${vessel}-${year}.xlsx"`);
  }
}
