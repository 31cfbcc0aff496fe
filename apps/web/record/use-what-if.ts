import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { type ApiError, call } from '../lib/api.js';
import type { ShipReport } from '../lib/report.js';
import type { Outgoing } from './outbox.js';

const PAUSE_MS = 250;

/** The report with some entries and without them, at one and the same instant, asked for when the typing pauses. */
export function useWhatIf(event: Outgoing | readonly Outgoing[] | undefined) {
  const typed = JSON.stringify(event ?? null);
  const [asked, setAsked] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setAsked(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const { data, error, isPlaceholderData } = useQuery<{ before: ShipReport; after: ShipReport }, ApiError>({
    queryKey: ['what-if', asked],
    enabled: asked !== 'null',
    placeholderData: keepPreviousData,
    retry: false,
    async queryFn() {
      const supposed = [JSON.parse(asked) as Outgoing | Outgoing[]].flat();
      const route = `/vessels/${supposed[0]!.vessel}`;
      const after = await call<ShipReport>('POST', `${route}/what-if`, { events: supposed });
      return {
        after,
        before: await call<ShipReport>('GET', `${route}/compliance`, undefined, { at: after.at }),
      };
    },
  });
  return { data, error, settled: asked === typed && !isPlaceholderData && data !== undefined };
}
