import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { call, refreshAll } from '../lib/api.js';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';
import type { Outgoing } from './outbox.js';

/** The ships that share a company's paper. With neither member, it is the whole fleet. */
export interface Holder {
  readonly company?: string;
  readonly flag?: string;
}

export interface Filed extends Outgoing {
  readonly scan?: File;
  readonly holder?: Holder;
}

export const eventOf = ({ vessel, type, occurredAt, data }: Filed): Outgoing => ({
  vessel,
  type,
  occurredAt,
  data,
});

/** The server names the copies of a company's paper, so hers is looked up. */
async function companyEntryOf({ vessel, type, data }: Filed): Promise<string | undefined> {
  const { certificates } = await call<ShipReport>('GET', `/vessels/${vessel}/compliance`);
  const doc = certificates?.find(({ certificate }) => certificate === 'doc');
  const { issuedOn = null, completedOn } = data as { issuedOn?: string; completedOn?: string };
  return type === 'survey.completed'
    ? doc?.surveys.findLast((survey) => survey.completedOn === completedOn)?.entry
    : doc?.history.findLast((issue) => issue.issuedOn === issuedOn)?.entry;
}

/**
 * Saves entries together, and then their scans. It needs the link, but what has been stored is remembered, so after
 * a failure Save can be pressed again and nothing is logged twice.
 */
export function useFile(onFiled: () => void) {
  const [ids] = useState(() => new Map<string, string>());
  const [attached] = useState(() => new Map<string, File>());
  function idOf(entry: Filed): string {
    const content = JSON.stringify(eventOf(entry));
    const random = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
    if (!ids.has(content)) ids.set(content, `${Date.now().toString(36)}-${random}`);
    return ids.get(content)!;
  }

  async function attach(entry: Filed, scan: File, vessel: string) {
    const target = entry.holder ? await companyEntryOf({ ...entry, vessel }) : idOf(entry);
    // A sister's copy may be dated from a day still to come.
    if (!target && vessel !== entry.vessel) return;
    if (!target) throw new Error(t('Attach it to its entry in the log.', '请在记录页中添加。'));
    if (attached.get(`${vessel} ${target}`) === scan) return;
    await call('POST', `/vessels/${vessel}/attachments`, scan, { target, name: scan.name });
    attached.set(`${vessel} ${target}`, scan);
  }

  const { mutate, error, isPending } = useMutation({
    async mutationFn(entries: readonly Filed[]) {
      const shared = entries.filter(({ holder }) => holder);
      const own = entries.filter(({ holder }) => !holder);
      let sisters: string[] = [];
      // The company's go first: theirs is the request that may be refused for want of a manager's name.
      if (shared.length > 0) {
        const events = shared.map(({ type, occurredAt, data }) => ({ type, occurredAt, data }));
        const body = { ...shared[0]!.holder, events };
        sisters = (await call<{ vessels: string[] }>('POST', '/company-papers', body)).vessels;
      }
      if (own.length > 0)
        await call(
          'POST',
          '/events',
          own.map((entry) => ({ ...eventOf(entry), id: idOf(entry) })),
        );
      for (const entry of entries) {
        const { scan } = entry;
        if (!scan) continue;
        for (const vessel of new Set([entry.vessel, ...(entry.holder ? sisters : [])]))
          await attach(entry, scan, vessel).catch(({ message }: Error) => {
            throw new Error(
              t(
                `The entries are saved, but not ${scan.name}. ${message}`,
                `记录已保存，但 ${scan.name} 未能上传。${message}`,
              ),
            );
          });
      }
      await refreshAll();
    },
    onSuccess: onFiled,
  });
  return { save: mutate, error, busy: isPending };
}
