import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, name, port, text } from '../../fields.js';
import { deficiencies } from './inspections.js';

const certificateNames = {
  iapp: ['Air Pollution Prevention Certificate (IAPP)', '国际防止空气污染证书'],
  iopp: ['Oil Pollution Prevention Certificate (IOPP)', '国际防止油污证书'],
  ispp: ['Sewage Pollution Prevention Certificate (ISPP)', '国际防止生活污水污染证书'],
  bwm: ['Ballast Water Management Certificate', '国际压载水管理证书'],
  'load-line': ['Load Line Certificate', '国际载重线证书'],
  'safety-construction': ['Safety Construction Certificate', '货船构造安全证书'],
  'safety-equipment': ['Safety Equipment Certificate', '货船设备安全证书'],
  'safety-radio': ['Safety Radio Certificate', '货船无线电安全证书'],
  'cargo-ship-safety': ['Cargo Ship Safety Certificate', '货船安全证书'],
  'passenger-safety': ['Passenger Ship Safety Certificate', '客船安全证书'],
  smc: ['Safety Management Certificate (SMC)', '安全管理证书'],
  doc: ['Document of Compliance (DOC)', '符合证明'],
  issc: ['Ship Security Certificate (ISSC)', '国际船舶保安证书'],
  mlc: ['Maritime Labour Certificate (MLC)', '海事劳工证书'],
  nls: ['Noxious Liquid Substances Certificate (NLS)', '国际防止散装运输有毒液体物质污染证书'],
  'chemical-fitness': ['Certificate of Fitness for chemicals', '国际散装运输危险化学品适装证书'],
  'gas-fitness': ['Certificate of Fitness for liquefied gases', '国际散装运输液化气体适装证书'],
  'special-purpose-safety': ['Special Purpose Ship Safety Certificate', '特种用途船舶安全证书'],
  'domestic-safety': ['Domestic Safety and Environmental Certificate', '国内航行海船安全与环保证书'],
  class: ['Certificate of Class', '船级证书'],
} satisfies Glossary;

export type CertificateKind = keyof typeof certificateNames;
export const certificateKinds = Object.keys(certificateNames) as CertificateKind[];

/** Any other name is tracked too, by its expiry date alone. */
const certificate = name.meta({ examples: certificateKinds });

export const certificateEvents = {
  'certificate.issued': {
    title: { en: 'Certificate issued', zh: '签发证书' },
    data: z
      .strictObject({
        certificate,
        issuedOn: day,
        expiresOn: day,
        term: z.enum(['full-term', 'interim', 'short-term']).optional(),
        certificateNumber: name.optional(),
        issuedBy: name.optional(),
        specialCircumstances: z.boolean().optional(),
      })
      .refine(({ issuedOn, expiresOn }) => expiresOn >= issuedOn, {
        path: ['expiresOn'],
        error: 'must not be before issuedOn',
      }),
  },
  'certificate.extended': {
    title: { en: 'Certificate extended', zh: '证书展期' },
    data: z.strictObject({
      certificate,
      ground: z.enum(['awaiting-certificate', 'voyage-to-survey-port', 'short-voyage', 'interim-prolonged']),
      until: day,
      surveyPort: port.optional(),
    }),
  },
  'certificate.withdrawn': {
    title: { en: 'Certificate withdrawn', zh: '撤销证书' },
    data: z.strictObject({ certificate, reason: text(), noLongerNeeded: z.boolean().optional() }),
  },
  'survey.completed': {
    title: { en: 'Survey completed', zh: '完成检验' },
    data: z.strictObject({
      certificate,
      survey: z.enum(['initial', 'annual', 'intermediate', 'periodical', 'renewal', 'additional']),
      completedOn: day,
      newAnniversaryOn: day.optional(),
      port: port.optional(),
      surveyedBy: name.optional(),
      deficiencies: deficiencies.optional(),
    }),
  },
} satisfies EventDefinitions;

export const certificateGlossary: Glossary = {
  ...Object.fromEntries(certificateKinds.map((kind) => [`certificate.${kind}`, certificateNames[kind]])),
  certificate: ['Certificate', '证书'],
  issuedOn: ['Issued on', '签发日期'],
  expiresOn: ['Expires on', '期满日'],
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
  'survey.annual-or-intermediate': ['Annual or intermediate survey', '年度检验或中间检验'],
  'survey.annual-or-periodical': ['Annual or periodical survey', '年度检验或定期检验'],
  completedOn: ['Completed on', '完成日期'],
  newAnniversaryOn: ['New anniversary date', '新的周年日'],
  surveyedBy: ['Surveyed by', '检验机构'],
};
