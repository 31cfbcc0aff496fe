import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import {
  floodingCalculation,
  isoOf,
  particulars,
  placedDoors,
  subdivisionCalculation,
  subdivisionTopic,
} from '#compliance';
import { conditionSetsOf } from '#naval';
import { type Asked, type PatientQuery, SubdivisionDesk } from '../subdivision-desk.js';
import type { CalculatingView } from '../views.js';
import { listingOf } from './case-lines.js';
import type { ConditionContent, ReportContent } from './content.js';

type Printed = { readonly state: 'ready'; readonly pdf: Buffer } | CalculatingView;

export class PrintSubdivision extends Query<Printed> {
  constructor(
    readonly vessel: string,
    readonly query: PatientQuery,
  ) {
    super();
  }
}

@QueryHandler(PrintSubdivision)
export class PrintSubdivisionHandler implements IQueryHandler<PrintSubdivision> {
  constructor(private readonly desk: SubdivisionDesk) {}

  async execute({ vessel, query }: PrintSubdivision): Promise<Printed> {
    const content = await this.desk.ask(vessel, query, (asked) => contentOf(vessel, asked), {
      withFindings: true,
    });
    if (content.state === 'calculating') return content;
    const { writeReport } = await import('./write-report.js');
    return { state: 'ready', pdf: await writeReport(content) };
  }
}

function contentOf(vessel: string, { subject, entry, timeline, work }: Asked): ReportContent | undefined {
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
    particulars: timeline.view.read(particulars),
    at: isoOf(timeline.now),
    entry,
    analysis,
    findings: subdivisionTopic.rules.flatMap((rule) => timeline.view.read(rule)),
    doors: timeline.view.read(placedDoors).placed,
    conditions,
  };
}
