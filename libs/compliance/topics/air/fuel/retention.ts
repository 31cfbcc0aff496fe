import { type Action, derived, rule } from '../../../engine/index.js';
import { listText } from '../words.js';
import { amending, type Delivery, isGasOrLowFlashpoint } from './deliveries.js';
import { papersDue } from './delivery-note.js';
import { deliveriesOnBoard } from './stock.js';

/** The notes and samples that must be on board now. */
export const retained = derived(({ read, passed }) => ({
  notes: read(papersDue).filter(({ keepNoteUntil }) => !passed(keepNoteUntil)),
  samples: read(papersDue).filter(
    ({ bdn, note, keepSampleUntil }) =>
      !isGasOrLowFlashpoint(note) && (!passed(keepSampleUntil) || read(deliveriesOnBoard).has(bdn)),
  ),
}));

const numbersOf = (all: readonly Delivery[]) => all.map(({ bdn }) => bdn);

export const retentionRule = rule({
  id: 'fuel.retention',
  title: { en: 'Keeping of delivery notes and samples', zh: '燃油交付单和样品的保存' },
  citation: 'MARPOL VI/18.6, 18.8.1',
  test: 'On ships of 400 GT and above, a note is kept for three years, and its sealed sample for twelve months and until the fuel is gone. One discarded sooner is a breach until that time is up. A sample with no seal number on record is `unknown`.',
  reach:
    'They are taken to be on board until logged as discarded. Fuel delivered over 120 days before her record starts is taken as burnt, so its sample is wanted for twelve months only.',
  assess({ read }) {
    const { notes, samples } = read(retained);
    if (notes.length + samples.length === 0) return undefined;
    const lostNotes = notes.filter(({ discarded }) => discarded?.['delivery-note']);
    const lostSamples = samples.filter(({ discarded }) => discarded?.['retained-sample']);
    const unsealed = samples.filter(({ note }) => note.sampleSeal === undefined);
    const values = {
      notes: notes.length,
      samples: samples.length,
      discardedNotes: numbersOf(lostNotes),
      discardedSamples: numbersOf(lostSamples),
      unsealed: numbersOf(unsealed),
    };
    if (lostNotes.length + lostSamples.length > 0) {
      const lost = listText([
        ...values.discardedNotes.map((bdn) => ({ en: `note ${bdn}`, zh: `交付单 ${bdn}` })),
        ...values.discardedSamples.map((bdn) => ({ en: `the sample of ${bdn}`, zh: `${bdn} 的样品` })),
      ]);
      const message = {
        en: `Discarded too soon: ${lost.en}. Ask the supplier for a duplicate, and tell the flag state.`,
        zh: `未到保存期即已弃置：${lost.zh}。请向供应商索取副本或副样，并通知船旗国。`,
      };
      const evidence = [...lostNotes, ...lostSamples].flatMap(({ entry, discarded = {} }) => [
        entry,
        ...Object.values(discarded),
      ]);
      const actions = [...lostNotes, ...lostSamples].flatMap(({ discarded = {} }) =>
        Object.values(discarded).map((target): Action => ({ type: 'entry.voided', data: { target } })),
      );
      return { status: 'breach', message, values, evidence, actions };
    }
    if (unsealed.length > 0) {
      const numbers = listText(values.unsealed);
      const message = {
        en: `No sealed sample is on record for ${numbers.en}. Amend each delivery with its seal number.`,
        zh: `${numbers.zh} 没有封存样品的记录。请更正加油记录，补填样品封号。`,
      };
      return {
        status: 'unknown',
        message,
        values,
        evidence: unsealed.map(({ entry }) => entry),
        actions: unsealed.map((delivery) => amending(delivery)),
      };
    }
    const message = {
      en: `Delivery notes to keep on board: ${notes.length}. Sealed samples: ${samples.length}.`,
      zh: `船上应保存燃油交付单 ${notes.length} 份、封存样品 ${samples.length} 份。`,
    };
    return { status: 'ok', message, values, evidence: samples.map(({ entry }) => entry) };
  },
});
