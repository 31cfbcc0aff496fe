import { paperNamed } from '#events';
import { plain } from '../../cells/words.js';
import { atStartOf, type Entry, type Made, withoutGaps } from './kind.js';

const BOTTOM =
  /^(bottom|(dry[- ]?)?dock(ing)?|in[- ]water|iws|uwild)( (survey|inspection|complete)\b|$| \()|^(坞检|坞内|船底|水下)/;
const IN_WATER = /in[- ]water|iws|uwild|afloat|水下/;
const IN_DOCK = /dock|坞/;
const SURVEYS = {
  annual: /\bannual\b|年度|年检/g,
  intermediate: /\bintermediate\b|中间|中检/g,
  periodical: /\bperiodic(al)?\b|定期/g,
  renewal: /\b(renewal|special)\b|换证|特别|特检/g,
};

/**
 * A class society's survey status lists the surveys of certificates and of the bottom among the tailshaft's and
 * the boilers'. Their next dates follow from the rules, so only the last is kept. Nothing, for any other item.
 */
export function asSurvey({ line, data: { completedOn } }: Entry, name: string): Made[] | undefined {
  const words = plain(name);
  const held = (type: Made['type'], data: object): Made[] =>
    completedOn === undefined
      ? (line.context.drop('surveys that are due, with no day on which the last was held'), [])
      : [{ type, occurredAt: atStartOf(completedOn), data: withoutGaps({ ...data, completedOn }) }];
  // One that does not say where it was held is not taken for a docking.
  if (BOTTOM.test(words))
    return held('bottom.inspected', { inWater: IN_WATER.test(words) || !IN_DOCK.test(words) || undefined });

  const named = Object.entries(SURVEYS).filter(([, pattern]) => words.match(pattern));
  if (named.length !== 1) return undefined;
  const [survey, pattern] = named[0]!;
  const of = words.replace(pattern, ' ').replace(/\b(survey|audit|verification)\b|检验|审核/g, ' ');
  const isOfClass =
    /^[\s-]*(hull)?[\s-]*$/.test(of) && /survey|检验/.test(words + line.columns('service')[0]?.text);
  const { certificate, surveyed } = paperNamed(isOfClass ? 'class' : of);
  return surveyed ? held('survey.completed', { certificate, survey }) : undefined;
}
