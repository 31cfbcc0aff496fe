import { urlOf } from '../../lib/api.js';
import { useMoment } from '../../lib/moment.js';
import { t } from '../../lib/words.js';

function angleText(degrees: number, digits: number, [plus, minus]: string): string {
  const tenths = Math.round(Math.abs(degrees) * 600);
  const [whole, minutes] = [Math.floor(tenths / 600), (tenths % 600) / 10];
  return `${String(whole).padStart(digits, '0')}°${minutes.toFixed(1).padStart(4, '0')}′${degrees < 0 ? minus : plus}`;
}

/** In degrees and minutes, as a log-book has it. */
export const positionText = ({ lat, lon }: { lat: number; lon: number }): string =>
  `${angleText(lat, 2, 'NS')} ${angleText(lon, 3, 'EW')}`;

export function Export({ route }: { route: string }) {
  const { moment } = useMoment();
  return (
    <a className="button" href={urlOf(route, { ...moment, format: 'xlsx' })} download>
      {t('Export', '导出')}
    </a>
  );
}

/** For what a book lacks or shows to be wrong. */
export const Flag = ({ children }: { children: string }) => <strong className="fault">{children} </strong>;

export const NotApproved = () => (
  <p className="quiet small">
    {t(
      'Drawn from her log, with its corrections. Not a flag-approved record book.',
      '根据本船记录（含更正）生成，不是经船旗国认可的记录簿。',
    )}
  </p>
);

/** A book changes a few times a day at most, and is read from the whole log. */
export const BOOK_MS = 30_000;
