import { labelOf, type Words } from '#events';
import { derived, rule, type Verdict } from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { listText, sentences } from '../words.js';
import {
  amending,
  closing,
  closureOf,
  deliveries,
  type Delivery,
  HOW_TO_CLOSE,
  isGasOrLowFlashpoint,
} from './deliveries.js';
import { deliveriesOnBoard } from './stock.js';

const FROM_GROSS_TONNAGE = 400;
const FLASHPOINT_STATED_FROM = '2024-05-01';
const DATA_SHEET_FROM = '2009-07-01';
const LEAST_FLASHPOINT_C = 60;

/** The deliveries whose papers an inspector may ask for. */
export const papersDue = derived(({ read, passed }): readonly Delivery[] =>
  read(particulars).grossTonnage < FROM_GROSS_TONNAGE
    ? []
    : Object.values(read(deliveries)).filter(
        ({ bdn, keepNoteUntil }) => !passed(keepNoteUntil) || read(deliveriesOnBoard).has(bdn),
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

function faultOf(
  delivery: Delivery,
  onBoard: boolean,
): Pick<Verdict, 'message' | 'citation' | 'actions'> | undefined {
  const { bdn, note } = delivery;
  const { flashpointC = Infinity } = note;
  if (flashpointC < LEAST_FLASHPOINT_C && !isGasOrLowFlashpoint(note)) {
    const message = {
      en: `Fuel ${bdn} has a flashpoint of ${flashpointC} °C, below ${LEAST_FLASHPOINT_C} °C. Do not use it; tell the flag state and class.`,
      zh: `燃油 ${bdn} 的闪点为 ${flashpointC} °C，低于 ${LEAST_FLASHPOINT_C} °C。不得使用，请通知船旗国和船级社。`,
    };
    return { message, citation: 'SOLAS II-2/4.2.1.1', actions: closing(bdn, onBoard) };
  }
  if (
    note.safetyDataSheet === false &&
    delivery.deliveredOn >= DATA_SHEET_FROM &&
    !isGasOrLowFlashpoint(note)
  ) {
    const message = {
      en: `Fuel ${bdn} was bunkered with no safety data sheet. Get one from the supplier, and amend the entry.`,
      zh: `燃油 ${bdn} 加装前未提供安全数据单。请向供应商索取后更正记录。`,
    };
    return {
      message,
      citation: 'SOLAS VI/5-1',
      actions: [amending(delivery, { safetyDataSheet: true }), ...closing(bdn, onBoard)],
    };
  }
  if (note.declarationSigned !== false) return undefined;
  const en = `The supplier's declaration on delivery note ${bdn} is unsigned. Get it signed and amend the entry, or notify the flag and port states.`;
  return {
    message: { en, zh: `燃油交付单 ${bdn} 的供应商声明未签署。请补签后更正记录，或通知船旗国和港口国。` },
    actions: [amending(delivery, { declarationSigned: true }), ...closing(bdn, onBoard)],
  };
}

function verdictOn(delivery: Delivery, closedBy?: string, onBoard = false): Verdict {
  const { bdn, entry, keepNoteUntil } = delivery;
  const missing = missingFrom(delivery);
  const about = { subject: bdn, values: { missing, keepUntil: keepNoteUntil }, evidence: [entry, closedBy] };
  const fault = closedBy ? undefined : faultOf(delivery, onBoard);
  if (fault) return { ...about, ...fault, status: 'breach', message: sentences(fault.message, HOW_TO_CLOSE) };
  if (missing.length > 0) {
    const items = listText(missing.map(fieldText));
    const message = {
      en: `The record of delivery note ${bdn} lacks: ${items.en}. Amend it from the note.`,
      zh: `燃油交付单 ${bdn} 的记录缺少：${items.zh}。请按交付单补录。`,
    };
    return { ...about, status: 'unknown', message, actions: [amending(delivery)] };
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
  test: 'On ships of 400 GT and above, for three years and while its fuel lasts, each note is `unknown` while its record lacks an item of appendix V, and a breach if the declaration is unsigned, the flashpoint is below 60 °C, or (from 1 July 2009) it says that no safety data sheet was supplied. From 1 May 2024 it gives the flashpoint, or states that it is 70 °C or more. Gas and low-flashpoint fuels need no flashpoint or density.',
  reach:
    'A note is a paper, and only its amendment changes it. What a laboratory finds is judged under `sulphur.sample`.',
  gaps: 'The quality of the fuel (18.3) rests on the declaration. A record that is silent on the safety data sheet is not asked for it.',
  assess: (view, once) =>
    view
      .read(papersDue)
      .map((delivery) =>
        delivery.closedBy || faultOf(delivery, false)
          ? verdictOn(delivery, closureOf(view, delivery.bdn), view.read(deliveriesOnBoard).has(delivery.bdn))
          : once(delivery, verdictOn),
      ),
});
