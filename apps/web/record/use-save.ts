import { useMutation } from '@tanstack/react-query';
import { useSession } from '../lib/session.js';
import { discard, keep, type Outgoing, send } from './outbox.js';

/** Keeps an entry on this device, then tries to send it. One that is refused goes back to its form. */
export function useSave(onKept: () => void) {
  const { name } = useSession();
  const { mutate, error, isPending } = useMutation({
    async mutationFn(event: Outgoing) {
      const kept = keep(event, name);
      const refusal = await send(kept);
      if (refusal === undefined) return;
      discard(kept);
      throw new Error(refusal);
    },
    onSuccess: onKept,
  });
  return { save: mutate, error, busy: isPending };
}
