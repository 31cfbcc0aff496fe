import {
  floodingCalculation,
  isoOf,
  statedParticulars,
  placedDoors,
  subdivisionCalculation,
  subdivisionTopic,
} from '#compliance';
import { conditionSetsOf } from '#naval';
import { AccessLog } from '../../../access/index.js';
import { file } from '../../../platform/http/files.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { type AtTheDesk, SubdivisionDesk } from '../subdivision-desk.js';
import { listingOf } from './case-lines.js';
import type { ConditionContent, ReportContent } from './content.js';

@Handles('printSubdivision')
export class PrintSubdivision {
  constructor(
    private readonly desk: SubdivisionDesk,
    private readonly accessLog: AccessLog,
  ) {}

  async execute(asked: Asked<'printSubdivision'>) {
    const { vessel, caller } = asked;
    const content = await this.desk.ask(asked, (ship) => contentOf(vessel, ship), {
      withFindings: true,
    });
    if (content.state === 'calculating') return content;
    const { writeReport } = await import('./write-report.js');
    const pdf = await writeReport(content, asked.language);
    await this.accessLog.note('exported', caller.name, `subdivision report of ${vessel}`);
    return file(pdf, 'application/pdf', `inline; filename="subdivision-${vessel}.pdf"`);
  }
}

function contentOf(vessel: string, { subject, entry, timeline, work }: AtTheDesk): ReportContent | undefined {
  const analysis = work(subdivisionCalculation, subject);
  if (!analysis || timeline.provisional) return undefined;
  const sets = conditionSetsOf(subject.subdivision);
  const conditions = analysis.indices.flatMap((index, set) =>
    index.conditions
      // The light draught is the same at every further trim.
      .filter(({ condition }) => set === 0 || condition !== 'light')
      .map((partial) => {
        const listing = listingOf(partial);
        const question = { ...subject, loading: sets[set]![partial.condition], floodings: listing.floodings };
        return { ...listing, partial, answers: work(floodingCalculation, question) };
      }),
  );
  if (!conditions.every((each): each is ConditionContent & typeof each => each.answers !== undefined))
    return undefined;
  return {
    ...subject,
    vessel,
    particulars: timeline.view.read(statedParticulars),
    at: isoOf(timeline.now),
    entry,
    analysis,
    findings: subdivisionTopic.rules.flatMap((rule) => timeline.view.read(rule)),
    doors: timeline.view.read(placedDoors).placed,
    conditions,
  };
}
