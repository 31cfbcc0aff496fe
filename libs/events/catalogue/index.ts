import type { z } from 'zod';
import type { EventDefinition, Glossary, Words } from '../definition.js';
import { airEvents, airGlossary } from './air.js';
import { carbonEvents, carbonGlossary } from './carbon.js';
import { correctionEvents, correctionGlossary } from './corrections.js';
import { designEvents, designGlossary } from './design/index.js';
import { doorEvents, doorGlossary } from './doors.js';
import { drillEvents, drillGlossary } from './drills.js';
import { lashingEvents, lashingGlossary } from './lashing.js';
import { policyEvents, policyGlossary } from './policy.js';
import { recordEvents, recordGlossary } from './records.js';
import { sailingEvents, sailingGlossary } from './sailing.js';
import { shipEvents, shipGlossary } from './ship.js';
import { stabilityEvents, stabilityGlossary } from './stability/index.js';
import { subdivisionEvents, subdivisionGlossary } from './subdivision.js';
import { surveyEvents, surveyGlossary } from './surveys/index.js';

export * from './air.js';
export { type Filing, fuelTypes } from './carbon.js';
export * from './design/index.js';
export { essentialSystems, systemsFor } from './design/systems.js';
export * from './doors.js';
export * from './drill-names.js';
export * from './drills.js';
export * from './lashing.js';
export * from './ship.js';
export * from './stability/index.js';
export * from './subdivision.js';
export * from './surveys/index.js';

/** Every event, under the heading that the manual and the console give it. */
export const eventGroups = {
  ship: shipEvents,
  policy: policyEvents,
  surveys: surveyEvents,
  doors: doorEvents,
  drills: drillEvents,
  air: airEvents,
  carbon: carbonEvents,
  stability: stabilityEvents,
  lashing: lashingEvents,
  sailing: sailingEvents,
  subdivision: subdivisionEvents,
  design: designEvents,
  corrections: correctionEvents,
  records: recordEvents,
};

const definitions = {
  ...shipEvents,
  ...policyEvents,
  ...surveyEvents,
  ...doorEvents,
  ...drillEvents,
  ...airEvents,
  ...carbonEvents,
  ...stabilityEvents,
  ...lashingEvents,
  ...sailingEvents,
  ...subdivisionEvents,
  ...designEvents,
  ...correctionEvents,
  ...recordEvents,
};

export type EventType = keyof typeof definitions;
export type DataOf<Type extends EventType> = z.infer<(typeof definitions)[Type]['data']>;

export const catalogue: Readonly<Record<EventType, EventDefinition>> = definitions;
export const eventTypes = Object.keys(catalogue) as EventType[];
export const isEventType = (type: string): type is EventType => Object.hasOwn(catalogue, type);

const glossary: Glossary = {
  ...carbonGlossary,
  ...designGlossary,
  ...subdivisionGlossary,
  ...sailingGlossary,
  ...lashingGlossary,
  ...stabilityGlossary,
  ...airGlossary,
  ...drillGlossary,
  ...doorGlossary,
  ...surveyGlossary,
  ...policyGlossary,
  ...recordGlossary,
  ...correctionGlossary,
  ...shipGlossary,
};

/**
 * What people call a field or a choice. A glossary key may be qualified where a word has two senses:
 * `within` is the field for a choice (`side.port`), and the event type for a field (`drill.held.kind`).
 */
export function labelOf(term: string, within?: string): Words | undefined {
  const qualified = within === undefined ? term : `${within}.${term}`;
  const key = Object.hasOwn(glossary, qualified) ? qualified : term;
  const label = Object.hasOwn(glossary, key) ? glossary[key] : undefined;
  return label && { en: label[0], zh: label[1] };
}

/** What people call a finding's subject: a choice of `field`, perhaps with a unit (`falls-renewal/Boat 1`), or a ship's own name. */
export function subjectLabel(subject: string, field?: string): Words {
  const slash = subject.indexOf('/');
  const [choice, unit] = slash < 0 ? [subject, ''] : [subject.slice(0, slash), subject.slice(slash)];
  const key = `${field}.${choice}`;
  const [en, zh] = Object.hasOwn(glossary, key) ? glossary[key]! : [choice, choice];
  return { en: en + unit, zh: zh + unit };
}
