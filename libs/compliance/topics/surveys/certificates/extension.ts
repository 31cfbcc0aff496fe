import type { Entry } from '#events';
import { addMonths, type Day, endOf, type View } from '../../../engine/index.js';
import { type Logged, voyage } from '../../../ship/index.js';
import { isSurveyed } from './regime-of.js';
import type { Ground, Regime } from './regimes.js';

interface Call {
  readonly port: string;
  readonly arrival?: string;
  readonly departure?: Logged;
}

export interface Extension {
  readonly ground: Ground;
  readonly until: Day;
  readonly entry: string;
  readonly surveyPort?: string;
  /** On a voyage to the port of survey: one for each port since it was granted, in case the port is named later. */
  readonly calls: readonly Call[];
  /** How often she has put in and sailed again since the date on the certificate. */
  readonly sailings: number;
}

const CALLS_KEPT = 20;
const LONGEST = 'awaiting-certificate';

const extensionMonths: Readonly<Record<Ground, number>> = {
  'awaiting-certificate': 5,
  'voyage-to-survey-port': 3,
  'short-voyage': 1,
  'interim-prolonged': 6,
  'not-stated': 5,
};

interface Extended {
  readonly kind?: string;
  readonly regime: Regime;
  readonly paper: { readonly term?: string; readonly expiresOn: Day };
}

/** Each ground counts from the date on the certificate, so extensions do not add up. */
export function extensionLimit({ kind, regime, paper }: Extended, { ground, until }: Extension): Day {
  if (!isSurveyed(regime)) return until;
  const interim = paper.term === 'interim';
  const allowed =
    ground === 'interim-prolonged'
      ? interim && kind === 'smc'
      : !interim && (regime.grounds?.includes(ground === 'not-stated' ? LONGEST : ground) ?? true);
  return addMonths(paper.expiresOn, allowed ? extensionMonths[ground] : 0);
}

/** One on the same ground is replaced, but her calls under it are not forgotten. */
export function granted(
  extensions: readonly Extension[],
  { id, data: { ground, until, surveyPort } }: Entry<'certificate.extended'>,
  before: View,
): Extension[] {
  const { atSea, arrival } = before.read(voyage);
  const lying = !atSea && arrival ? [{ port: arrival.port, arrival: arrival.entry }] : [];
  const last = extensions.find((each) => each.ground === ground);
  const { calls = lying, sailings = 0 } = last ?? {};
  return [
    ...extensions.filter((each) => each !== last && each.ground !== 'not-stated'),
    { ground, until, surveyPort: surveyPort ?? last?.surveyPort, entry: id, calls, sailings },
  ];
}

/** Leaving a port while the certificate is good by its own date is undone by coming back to it. */
export function called(
  extension: Extension,
  { id, at, type, data: { port } }: Entry<'voyage.arrived' | 'voyage.departed'>,
  expiresOn: Day,
): Extension {
  if (extension.ground !== 'voyage-to-survey-port') return extension;
  const last = extension.calls.find((call) => call.port === port);
  const others = extension.calls.filter((call) => call !== last);
  const spent = last?.departure && last.departure.at >= endOf(expiresOn);
  const sails = type === 'voyage.departed';
  const call = spent ? last : sails ? { ...last, port, departure: { entry: id, at } } : { port, arrival: id };
  const tradesOn = sails && at >= endOf(expiresOn) && (others.length > 0 || !!last?.departure);
  return {
    ...extension,
    calls: [...others, call].slice(-CALLS_KEPT),
    sailings: extension.sailings + Number(tradesOn),
  };
}
