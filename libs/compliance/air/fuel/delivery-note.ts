import { labelOf, type Words } from '#events';
import { derived, rule, type Verdict } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { listText, sentences } from '../words.js';
import { closureOf, deliveries, type Delivery, HOW_TO_CLOSE, isGasOrLowFlashpoint } from './deliveries.js';
import { deliveriesOnBoard } from './stock.js';

const FROM_GROSS_TONNAGE = 400;
const FLASHPOINT_STATED_FROM = '2024-05-01';
const LEAST_FLASHPOINT_C = 60;

/** The deliveries whose papers an inspector may ask for. */
const papersDue = derived(({ read, passed }): readonly Delivery[] =>
  read(particulars).grossTonnage < FROM_GROSS_TONNAGE
    ? []
    : Object.values(read(deliveries)).filter(
        ({ note, keepNoteUntil }) => !passed(keepNoteUntil) || read(deliveriesOnBoard).has(note.bdn),
      ),
);

/** The items of appendix V that the record lacks. The ship, the date and the mass are in every record. */
function missingFrom({ note, deliveredOn }: Delivery): string[] {
  const { sulphurPercent, port, product, densityKgM3, flashpointC, supplier, declarationSigned } = note;
  const isOil = !isGasOrLowFlashpoint(note);
  const needsFlashpoint = isOil && deliveredOn >= FLASHPOINT_STATED_FROM && !note.flashpointAtLeast70C;
  const items = {
    sulphurPercent,
    port,
    product,
    ...(isOil && { densityKgM3 }),
    ...(needsFlashpoint && { flashpointC }),
    ...(supplier
      ? {
          'supplier.name': supplier.name,
          'supplier.address': supplier.address,
          'supplier.phone': supplier.phone,
        }
      : { supplier }),
    declarationSigned,
  };
  return Object.entries(items).flatMap(([field, value]) => (value === undefined ? [field] : []));
}

function fieldText(field: string): Words {
  const labels = field.split('.').map((part) => labelOf(part, 'fuel.delivered') ?? { en: part, zh: part });
  return { en: labels.map(({ en }) => en).join(': '), zh: labels.map(({ zh }) => zh).join('') };
}

function faultOf({ note }: Delivery): Pick<Verdict, 'message' | 'citation'> | undefined {
  const { bdn, flashpointC = Infinity } = note;
  if (flashpointC < LEAST_FLASHPOINT_C && !isGasOrLowFlashpoint(note)) {
    const message = {
      en: `Fuel ${bdn} has a flashpoint of ${flashpointC} °C, below ${LEAST_FLASHPOINT_C} °C. Do not use it; tell the flag state and class.`,
      zh: `燃油 ${bdn} 的闪点为 ${flashpointC} °C，低于 ${LEAST_FLASHPOINT_C} °C。不得使用，请通知船旗国和船级社。`,
    };
    return { message, citation: 'SOLAS II-2/4.2.1.1' };
  }
  if (note.declarationSigned !== false) return undefined;
  const en = `The supplier's declaration on delivery note ${bdn} is unsigned. Get it signed and amend the entry, or notify the flag and port states.`;
  return {
    message: { en, zh: `燃油交付单 ${bdn} 的供应商声明未签署。请补签后更正记录，或通知船旗国和港口国。` },
  };
}

function verdictOn(delivery: Delivery, closedBy?: string): Verdict {
  const { note, entry, keepNoteUntil } = delivery;
  const { bdn } = note;
  const missing = missingFrom(delivery);
  const about = { subject: bdn, values: { missing, keepUntil: keepNoteUntil }, evidence: [entry, closedBy] };
  const fault = closedBy ? undefined : faultOf(delivery);
  if (fault) return { ...about, ...fault, status: 'breach', message: sentences(fault.message, HOW_TO_CLOSE) };
  if (missing.length > 0) {
    const items = listText(missing.map(fieldText));
    const message = {
      en: `The record of delivery note ${bdn} lacks: ${items.en}. Amend it from the note.`,
      zh: `燃油交付单 ${bdn} 的记录缺少：${items.zh}。请按交付单补录。`,
    };
    return { ...about, status: 'unknown', message };
  }
  const message = {
    en: `${closedBy ? `The matter of delivery note ${bdn} is closed` : `Delivery note ${bdn} is complete`}. Keep it on board until ${keepNoteUntil}.`,
    zh: `燃油交付单 ${bdn} ${closedBy ? '的事项已结案' : '内容完整'}。请在船上保存至 ${keepNoteUntil}。`,
  };
  return { ...about, status: 'ok', message };
}

export const deliveryNoteRule = rule({
  id: 'fuel.delivery-note',
  title: { en: 'Bunker delivery note', zh: '燃油交付单' },
  citation: 'MARPOL VI/18.5, appendix V',
  test: 'On ships of 400 GT and above, for three years and while its fuel lasts, each note is `unknown` while its record lacks an item of appendix V, and a breach if the declaration is unsigned or the flashpoint is below 60 °C. From 1 May 2024 it gives the flashpoint, or states that it is 70 °C or more. Gas and low-flashpoint fuels need no flashpoint or density.',
  gaps: 'The quality of the fuel (18.3) rests on the declaration.',
  assess: (view, once) =>
    view
      .read(papersDue)
      .map((delivery) =>
        delivery.closedBy
          ? verdictOn(delivery, closureOf(view, delivery.note.bdn))
          : once(delivery, verdictOn),
      ),
});

/** The notes and samples that must be on board now. */
export const retained = derived(({ read, passed }) => ({
  notes: read(papersDue).filter(({ keepNoteUntil }) => !passed(keepNoteUntil)),
  samples: read(papersDue).filter(
    ({ note, keepSampleUntil }) =>
      !isGasOrLowFlashpoint(note) && (!passed(keepSampleUntil) || read(deliveriesOnBoard).has(note.bdn)),
  ),
}));

const numbersOf = (all: readonly Delivery[]) => all.map(({ note }) => note.bdn);

export const retentionRule = rule({
  id: 'fuel.retention',
  title: { en: 'Keeping of delivery notes and samples', zh: '燃油交付单和样品的保存' },
  citation: 'MARPOL VI/18.6, 18.8.1',
  test: 'On ships of 400 GT and above, a note is kept for three years, and its sealed sample for twelve months and until the fuel is gone. One discarded sooner is a breach until that time is up. A sample with no seal number on record is `unknown`.',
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
      return { status: 'breach', message, values, evidence };
    }
    if (unsealed.length > 0) {
      const numbers = listText(values.unsealed);
      const message = {
        en: `No sealed sample is on record for ${numbers.en}. Amend each delivery with its seal number.`,
        zh: `${numbers.zh} 没有封存样品的记录。请更正加油记录，补填样品封号。`,
      };
      return { status: 'unknown', message, values, evidence: unsealed.map(({ entry }) => entry) };
    }
    const message = {
      en: `Delivery notes to keep on board: ${notes.length}. Sealed samples: ${samples.length}.`,
      zh: `船上应保存燃油交付单 ${notes.length} 份、封存样品 ${samples.length} 份。`,
    };
    return { status: 'ok', message, values, evidence: samples.map(({ entry }) => entry) };
  },
});
