import { useState } from 'react';
import type { CarbonYear } from '#compliance';
import { urlOf } from '../../lib/api.js';
import { useAtMoment, useMoment } from '../../lib/moment.js';
import type { ShipReport } from '../../lib/report.js';
import { language, t } from '../../lib/words.js';
import { Choices } from '../../ui/panel.js';
import { Loaded } from '../../ui/states.js';
import { BOOK_MS } from '../books/parts.js';
import { TopicFindings } from '../topic-findings.js';
import { Bill } from './bill.js';
import { Intensity } from './intensity.js';
import { VoyageList } from './voyage-list.js';
import './voyages.css';

export function Voyages({ report }: { report: ShipReport }) {
  const { vessel } = report;
  const { moment, now } = useMoment();
  const present = new Date(now).getUTCFullYear();
  const [chosen, choose] = useState<string>();
  const years = [2, 1, 0].map((back) => String(present - back));
  const year = chosen && years.includes(chosen) ? chosen : String(present);
  const route = `/vessels/${vessel}/carbon`;
  const query = useAtMoment<CarbonYear>(route, { year }, BOOK_MS);
  return (
    <div className="stack">
      <div className="row year-bar">
        <Choices
          name={t('Year', '年度')}
          value={year}
          options={years.map((each) => [each, each])}
          onChange={choose}
        />
        <a className="button" href={urlOf(`${route}/workbook.xlsx`, { ...moment, year, language })} download>
          {t('Workbook for the verifier', '核查用工作簿')}
        </a>
      </div>
      <Loaded query={query}>
        {(carbon) =>
          carbon.fuelT > 0 && (
            <>
              <Bill vessel={vessel} carbon={carbon} />
              {carbon.cii && <Intensity vessel={vessel} carbon={carbon} cii={carbon.cii} />}
            </>
          )
        }
      </Loaded>
      <TopicFindings report={report} topic="carbon" />
      <VoyageList key={year} vessel={vessel} year={year} />
    </div>
  );
}
