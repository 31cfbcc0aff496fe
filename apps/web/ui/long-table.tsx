import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type ComponentProps,
  Fragment,
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import './long-table.css';

/** Up to so many rows are simply drawn, and scroll with the page. */
const SHORT = 100;
const USUAL_ROW_PX = 62;

/** What a row must put on its `<tr>`. */
export type RowProps = Pick<ComponentProps<'tr'>, 'ref' | 'aria-rowindex'> & { 'data-index'?: number };

interface Props<Row> {
  name: string;
  className?: string;
  head: ReactNode;
  rows: readonly Row[];
  keyOf: (row: Row) => string;
  /** When this changes the rows are another list, which is shown from its top. */
  listing?: string;
  children: (row: Row, props: RowProps) => ReactNode;
}

function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), { signal });
    addEventListener('afterprint', () => setPrinting(false), { signal });
    return () => listening.abort();
  }, []);
  return printing;
}

const Gap = ({ px }: { px: number }) => px >= 1 && <tr className="gap" aria-hidden style={{ height: px }} />;

/** Of many rows it draws only those in sight, and the one that has the keyboard. Paper gets them all. */
export function LongTable<Row>({ name, className, head, rows, keyOf, listing, children }: Props<Row>) {
  const frame = useRef<HTMLDivElement>(null);
  const [focused, setFocused] = useState<string>();
  const isWindowed = !usePrinting() && rows.length > SHORT;
  const sight = useVirtualizer({
    enabled: isWindowed,
    count: rows.length,
    overscan: 6,
    getScrollElement: () => frame.current,
    estimateSize: () => USUAL_ROW_PX,
    getItemKey: useCallback((index: number) => keyOf(rows[index]!), [rows, keyOf]),
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) => {
        const held = focused === undefined ? -1 : rows.findIndex((row) => keyOf(row) === focused);
        // With its neighbours, so that Tab has somewhere to go.
        const kept = held < 0 ? [] : [held - 1, held, held + 1].filter((index) => index in rows);
        return [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b);
      },
      [rows, keyOf, focused],
    ),
  });
  useEffect(() => void frame.current?.scrollTo({ top: 0 }), [listing]);
  // The browser's own glide would stop short, since rows get their true heights on the way.
  const jump = (event: KeyboardEvent) => {
    if (event.key !== 'Home' && event.key !== 'End') return;
    event.preventDefault();
    sight.scrollToIndex(event.key === 'Home' ? 0 : rows.length - 1, { align: 'end' });
  };
  const items = sight.getVirtualItems();
  const drawn = isWindowed
    ? items.map(({ index, start }, place) => ({ index, gapPx: start - (items[place - 1]?.end ?? 0) }))
    : rows.map((_, index) => ({ index, gapPx: 0 }));
  return (
    <div
      ref={frame}
      className={isWindowed ? 'long' : 'scroll'}
      {...(isWindowed && { tabIndex: 0, onKeyDown: jump })}
      role="group"
      aria-label={name}
    >
      <table className={className} aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>{head}</tr>
        </thead>
        <tbody
          onFocus={({ target }) => {
            const row = rows[Number(target.closest('tr')?.dataset.index)];
            setFocused(row && keyOf(row));
          }}
        >
          {drawn.map(({ index, gapPx }) => (
            <Fragment key={keyOf(rows[index]!)}>
              <Gap px={gapPx} />
              {children(rows[index]!, {
                ref: isWindowed ? sight.measureElement : undefined,
                'data-index': index,
                'aria-rowindex': index + 2,
              })}
            </Fragment>
          ))}
          {isWindowed && <Gap px={sight.getTotalSize() - (items.at(-1)?.end ?? 0)} />}
        </tbody>
      </table>
    </div>
  );
}
