import { lazy, type ReactNode, Suspense, useState } from 'react';
import { OpenEntry, type Wanted } from '../lib/entries.js';

const RecordDialog = lazy(() => import('./record-dialog.js'));

/** Holds the form above the pages, so that it stays open though the finding that opened it changes or goes. */
export function EntryHost({ children }: { children: ReactNode }) {
  const [wanted, setWanted] = useState<Wanted>();
  return (
    <OpenEntry value={setWanted}>
      {children}
      <Suspense>{wanted && <RecordDialog wanted={wanted} onClose={() => setWanted(undefined)} />}</Suspense>
    </OpenEntry>
  );
}
