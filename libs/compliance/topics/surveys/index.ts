import { derived, type Topic } from '../../engine/index.js';
import { surveyAnniversary } from './certificates/anniversary.js';
import { changes } from './certificates/changes.js';
import { certificateExtension } from './certificates/extension-rule.js';
import { requiredCertificates, unknownCertificates } from './certificates/on-board.js';
import { certificateParticulars } from './certificates/particulars.js';
import { certificateRecords } from './certificates/record.js';
import { certificatesSection } from './certificates/summary.js';
import { surveyWindow } from './certificates/survey-window.js';
import { certificateTerm } from './certificates/term.js';
import { certificateValidity } from './certificates/validity.js';
import { deficiencies, unknownDeficiencies } from './inspections/deficiencies.js';
import { detention, inspectionDetention } from './inspections/detention.js';
import { deficiencyOpen } from './inspections/open-deficiency.js';
import { idleSince, rejoinedAt } from './overdue.js';
import { postdatedWork, surveyDate } from './postdated.js';
import { bottomInspections, bottomInterval } from './upkeep/bottom.js';
import { declarations, documentsCarried } from './upkeep/carriage.js';
import { firstSurveys, retrofitDeadline } from './upkeep/retrofits.js';
import { services } from './upkeep/service-record.js';
import { serviceInterval, serviceRecords } from './upkeep/services.js';

export { type CompanyStanding, companyStanding } from './certificates/company.js';
export {
  type CertificateSummary,
  type WindowState,
  windowStates,
  type WindowSummary,
} from './certificates/summary.js';
export { isPostdated } from './days.js';
export { actionCodeName } from './inspections/action-codes.js';
export { type Attendance, attendancesFor, type SurveyPlan, surveyPlanOf } from './planning/attendances.js';
export {
  type CalendarItem,
  calendarKinds,
  calendarOf,
  isOutstanding,
  unrecordedIn,
} from './planning/calendar.js';
export { checklistFor, type ChecklistItem } from './planning/checklist.js';
export {
  checklistOf,
  lastDayOf,
  type Matter,
  matterFor,
  mattersIn,
  mattersOf,
  proposalFor,
  stillOpen,
} from './planning/matters.js';
export { type BriefFinding, briefOf, isDated, type Prospect, prospectOf } from './planning/prospect.js';
export { type Schedule, scheduleOf } from './planning/schedule.js';
export { certificatesSection, certificateValidity, requiredCertificates, surveyWindow };

export const surveysTopic: Topic = {
  id: 'surveys',
  title: { en: 'Certificates and surveys', zh: '证书与检验' },
  folds: [
    idleSince,
    rejoinedAt,
    changes,
    certificateRecords,
    postdatedWork,
    bottomInspections,
    services,
    declarations,
    firstSurveys,
    deficiencies,
    detention,
  ],
  rules: [
    certificateValidity,
    surveyWindow,
    certificateTerm,
    certificateExtension,
    certificateParticulars,
    surveyAnniversary,
    surveyDate,
    bottomInterval,
    serviceInterval,
    serviceRecords,
    retrofitDeadline,
    documentsCarried,
    deficiencyOpen,
    inspectionDetention,
  ],
  sections: { certificates: certificatesSection },
  danglingReferences: derived(({ read }) => [...read(unknownCertificates), ...read(unknownDeficiencies)]),
};
