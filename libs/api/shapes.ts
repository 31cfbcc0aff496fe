import { z } from 'zod';
import type * as Rules from '#compliance';
import type { Words } from '#events';

type ValueOf<Source extends { compute(view: never): unknown }> = ReturnType<Source['compute']>;

/** The report with what each topic adds to it. A member is null where its topic has nothing to say. */
export interface ShipReport extends Rules.Report {
  readonly ship: Shapes['Ship'] | null;
  readonly certificates: ValueOf<typeof Rules.certificatesSection> | null;
  readonly doors: readonly Rules.DoorSummary[] | null;
  readonly crew: Rules.CrewSection | null;
  readonly fuel: Rules.FuelSection | null;
  readonly passage: ValueOf<typeof Rules.passageSection> | null;
  readonly iapp: Rules.IappStatus | null;
  readonly stability: Rules.StabilitySection | null;
  readonly loadingComputer: Rules.ResultsSection | null;
  readonly portState: Rules.PortStateSection | null;
  readonly declarations: readonly Rules.Declaration[] | null;
}

/**
 * The answers that the rules make. Their types are their one definition: `npm run docs` writes their schemas,
 * doc comments included, to shapes.json, and CI fails if that has drifted.
 */
export interface Shapes {
  Words: Words;
  Action: Rules.Action;
  Finding: Rules.Finding;
  TopicFinding: Rules.Report['findings'][number];
  Breach: Rules.Breach;
  Report: ShipReport;
  Ship: NonNullable<ValueOf<typeof Rules.shipSection>>;
  Certificate: Rules.CertificateSummary;
  Door: Rules.DoorSummary;
  Fuel: Rules.FuelSection;
  Iapp: Rules.IappStatus;
  Stability: Rules.StabilitySection;
  ExchangeCheck: Rules.ExchangeCheck;
  Readiness: Rules.Readiness;
  LogbookVoyage: Rules.LogbookVoyage;
  CalendarItem: Rules.CalendarItem;
  SurveyPlan: Rules.SurveyPlan;
  Areas: ReturnType<typeof Rules.areasAsGeoJson>;
  Passage: Rules.PassageAnalysis;
  PassageInForce: NonNullable<ValueOf<typeof Rules.passageSection>>;
  PortState: Rules.PortStateSection;
  PastFault: Rules.PastFault;
  CompanyRecord: Rules.CompanyRecord;
  Changeover: Rules.Changeover;
  OdsRecordBook: Rules.OdsRecordBook;
  VoyageOrStay: Rules.VoyageOrStay;
  CarbonYear: Rules.CarbonYear;
}

export const refTo = (name: string) => ({ $ref: `#/components/schemas/${name}` });

/** One of them, for use in a route or another schema. It types and documents; at run time it lets anything pass. */
export const shape = <Name extends keyof Shapes>(name: Name) =>
  z.unknown().meta(refTo(name)) as z.ZodType<Shapes[Name]>;
