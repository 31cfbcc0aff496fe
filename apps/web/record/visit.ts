import type { EventType } from '#events';
import { checked } from './draft.js';

/** What the surveyor did for one certificate, as typed. A renewal may come with the new certificate. */
export interface Held {
  readonly survey: string;
  readonly expiresOn?: string;
  readonly certificateNumber?: string;
  readonly term?: string;
}

export interface Visit {
  /** The day, port, surveyor and deficiencies. */
  readonly common: Readonly<Record<string, unknown>>;
  readonly held: ReadonlyMap<string, Held>;
  readonly bottom?: 'dock' | 'afloat';
}

export const bringsCertificate = ({ survey }: Held) => survey === 'renewal' || survey === 'initial';

/** A visit as the log has it: an entry for each survey and new certificate. The deficiencies go with the first. */
export function entriesOfVisit({ common, held, bottom }: Visit) {
  const { completedOn, port, surveyedBy, deficiencies } = common;
  const entry = (type: EventType, typed: object) => ({ type, ...checked(type, typed) });
  const surveys = [...held].flatMap(([certificate, one], index) => {
    const { survey, ...paper } = one;
    const issued = bringsCertificate(one) && Object.values(paper).some(Boolean);
    return [
      entry('survey.completed', {
        certificate,
        survey,
        completedOn,
        port,
        surveyedBy,
        ...(index === 0 && { deficiencies }),
      }),
      ...(issued
        ? [
            entry('certificate.issued', {
              certificate,
              issuedOn: completedOn,
              issuedBy: surveyedBy,
              ...paper,
            }),
          ]
        : []),
    ];
  });
  return [
    ...surveys,
    ...(bottom ? [entry('bottom.inspected', { completedOn, port, inWater: bottom === 'afloat' })] : []),
  ];
}
