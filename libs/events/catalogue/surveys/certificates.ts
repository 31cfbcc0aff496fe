import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, flag, name, port, text } from '../../fields.js';
import { refuse } from '../../said.js';
import { deficiencies } from './inspections.js';
import { paperNamed } from './paper-named.js';
import { paperKinds, papers } from './papers.js';

/** Read by `paperNamed`. A name that it does not know is tracked too, by its expiry date alone. */
const certificate = name.meta({ examples: paperKinds });

interface Dated {
  readonly certificate: string;
  readonly issuedOn?: string;
  readonly expiresOn?: string;
  readonly noExpiry?: boolean;
}

function checkDates({ certificate, issuedOn, expiresOn, noExpiry }: Dated, context: z.RefinementCtx) {
  const fault = (field: string, en: string, zh: string) => refuse(context, [field], { en, zh });
  if (expiresOn !== undefined) {
    if (noExpiry) fault('noExpiry', 'cannot go with expiresOn', '不能与到期日同时填写');
    if (issuedOn !== undefined && expiresOn < issuedOn)
      fault('expiresOn', 'must not be before issuedOn', '不得早于签发日期');
    return;
  }
  const { surveyed, permanent } = paperNamed(certificate);
  if (surveyed) fault('expiresOn', 'is required', '必须填写');
  else if (!permanent && !noExpiry)
    fault('expiresOn', 'is required, unless noExpiry is true', '必须填写，除非注明长期有效');
}

export const certificateEvents = {
  'certificate.issued': {
    title: { en: 'Certificate issued', zh: '签发证书' },
    fromAshore: true,
    data: z
      .strictObject({
        certificate,
        issuedOn: day.optional(),
        expiresOn: day.optional(),
        noExpiry: z.boolean().optional(),
        term: z.enum(['full-term', 'interim', 'short-term']).optional(),
        certificateNumber: name.optional(),
        issuedBy: name.optional(),
        specialCircumstances: z.boolean().optional(),
        company: name.optional(),
        flag: flag.optional(),
        wholeFleet: z.boolean().optional(),
      })
      .superRefine(checkDates),
  },
  'certificate.extended': {
    title: { en: 'Certificate extended', zh: '证书展期' },
    fromAshore: true,
    data: z.strictObject({
      certificate,
      ground: z.enum([
        'awaiting-certificate',
        'voyage-to-survey-port',
        'short-voyage',
        'interim-prolonged',
        'not-stated',
      ]),
      until: day,
      surveyPort: port.optional(),
    }),
  },
  'certificate.withdrawn': {
    title: { en: 'Certificate withdrawn', zh: '撤销证书' },
    fromAshore: true,
    data: z.strictObject({ certificate, reason: text(), noLongerNeeded: z.boolean().optional() }),
  },
  'survey.completed': {
    title: { en: 'Survey completed', zh: '完成检验' },
    fromAshore: true,
    data: z.strictObject({
      certificate,
      survey: z.enum([
        'initial',
        'annual',
        'intermediate',
        'periodical',
        'renewal',
        'additional',
        'endorsement',
      ]),
      completedOn: day,
      newAnniversaryOn: day.optional(),
      port: port.optional(),
      surveyedBy: name.optional(),
      deficiencies: deficiencies.optional(),
    }),
  },
} satisfies EventDefinitions;

export const certificateGlossary: Glossary = {
  'ground.not-stated': ['Not known yet', '尚不清楚'],
  ...Object.fromEntries(paperKinds.map((kind) => [`certificate.${kind}`, papers[kind].name])),
  certificate: ['Certificate', '证书'],
  issuedOn: ['Issued on', '签发日期'],
  expiresOn: ['Expires on', '期满日'],
  noExpiry: ['It does not expire', '长期有效'],
  'certificate.issued.company': ['Company that holds it', '持证公司'],
  'certificate.issued.flag': ['Flag that issued it', '签发船旗国'],
  wholeFleet: ['For every ship of the fleet', '适用于全船队'],
  term: ['Term', '证书类别'],
  'full-term': ['Full-term', '全期证书'],
  interim: ['Interim', '临时证书'],
  'short-term': ['Short-term', '短期证书'],
  certificateNumber: ['Certificate number', '证书编号'],
  issuedBy: ['Issued by', '签发机构'],
  specialCircumstances: ['Dated from the survey, in special circumstances', '特殊情况下自检验完成之日起算'],
  ground: ['Ground', '展期理由'],
  'awaiting-certificate': ['Surveyed, awaiting the new certificate', '已完成换证检验，等待新证书'],
  'voyage-to-survey-port': ['Voyage to the port of survey', '驶往检验港口'],
  'short-voyage': ['Short voyages', '短程航行'],
  'interim-prolonged': ['Interim certificate prolonged', '临时证书展期'],
  'certificate.extended.until': ['Extended until', '展期至'],
  surveyPort: ['Port of survey', '检验港口'],
  noLongerNeeded: ['No longer needed', '不再需要此证书'],
  survey: ['Survey', '检验种类'],
  'survey.initial': ['Initial survey', '初次检验'],
  'survey.annual': ['Annual survey', '年度检验'],
  'survey.intermediate': ['Intermediate survey', '中间检验'],
  'survey.periodical': ['Periodical survey', '定期检验'],
  'survey.renewal': ['Renewal survey', '换证检验'],
  'survey.additional': ['Additional survey', '附加检验'],
  'survey.endorsement': ['Endorsement, kind of survey not stated', '签署（未注明检验种类）'],
  'survey.annual-or-intermediate': ['Annual or intermediate survey', '年度检验或中间检验'],
  'survey.annual-or-periodical': ['Annual or periodical survey', '年度检验或定期检验'],
  completedOn: ['Completed on', '完成日期'],
  newAnniversaryOn: ['New anniversary date', '新的周年日'],
  surveyedBy: ['Surveyed by', '检验机构'],
};
