import { useMutation } from '@tanstack/react-query';
import { permissionToRecord } from '#api';
import type { EventType } from '#events';
import { keeping } from '../lib/device.js';
import { useSession } from '../lib/session.js';
import { discard, keep, outbox, type Outgoing, sendAll } from './outbox.js';

/** Ashore, an answer comes well within this, and a refusal can go back to its form. */
const MOMENT_MS = 3000;

/** Keeps a form's entries on this device, from where they go to the office when they can. */
export function useSave(onKept?: () => void) {
  const { name, may } = useSession();
  const { mutate, error, isPending } = useMutation({
    async mutationFn(given: Outgoing | readonly Outgoing[]) {
      const events = [given].flat();
      const ids = keep(events, name).map(({ event }) => event.id);
      const sending = sendAll(name);
      const isRoutineOnBoard = ({ vessel, type, data }: Outgoing) =>
        vessel === keeping()?.vessel && may(permissionToRecord(type as EventType, data));
      if (events.every(isRoutineOnBoard)) return;
      await Promise.race([sending, new Promise((done) => setTimeout(done, MOMENT_MS))]);
      const refused = outbox().filter(({ event, refusal }) => refusal && ids.includes(event.id));
      if (refused.length === 0) return;
      discard(refused);
      throw new Error(refused[0]!.refusal);
    },
    onSuccess: () => onKept?.(),
  });
  return { save: mutate, error, busy: isPending };
}
