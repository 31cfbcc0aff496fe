import { lazy, Suspense } from 'react';
import type { ShipReport } from '../../lib/report.js';
import { t } from '../../lib/words.js';
import { Choices } from '../../ui/panel.js';
import { Loading } from '../../ui/states.js';
import { useAddress } from './address.js';
import { Entries } from './entries.js';
import './log.css';

/** The log itself, and the books that are drawn from it. */
const books = [
  ['', t('Entries', '全部记录'), Entries],
  ['logbook', t('Log-book extract', '航海日志摘录'), lazy(() => import('../books/logbook.js'))],
  ['passage', t('Passage plan', '航次计划'), lazy(() => import('../books/passage.js'))],
  ['changeovers', t('Fuel changeovers', '燃油转换记录'), lazy(() => import('../books/changeovers.js'))],
  ['ods', t('ODS record book', '消耗臭氧物质记录簿'), lazy(() => import('../books/ods.js'))],
] as const;

export function Log({ report }: { report: ShipReport }) {
  const [{ book }, set] = useAddress('book');
  const [current, , Book] = books.find(([id]) => id === book) ?? books[0];
  return (
    <div>
      <div className="books">
        <Choices
          name={t('Book', '记录簿')}
          value={current}
          options={books.map(([id, title]) => [id, title] as const)}
          onChange={(id) => set({ book: id }, false)}
        />
      </div>
      <Suspense key={current} fallback={<Loading />}>
        <div className="stack">
          <Book report={report} />
        </div>
      </Suspense>
    </div>
  );
}
