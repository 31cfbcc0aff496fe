import type { Glossary } from '../../definition.js';
import { certificateEvents, certificateGlossary } from './certificates.js';
import { inspectionEvents, inspectionGlossary } from './inspections.js';
import { portStateEvents, portStateGlossary } from './port-state.js';
import { upkeepEvents, upkeepGlossary } from './upkeep.js';

export { type NamedPaper, paperNamed } from './paper-named.js';
export { type CertificateKind, certificateKinds, type KnownPaper, paperKinds } from './papers.js';
export { overridingFactors } from './port-state.js';
export { type NamedService, type ServiceKind, serviceKinds, serviceNamed } from './services.js';
export { isSameName } from './spelling.js';
export { type CarriedItem } from './upkeep.js';

export const surveyEvents = {
  ...certificateEvents,
  ...inspectionEvents,
  ...portStateEvents,
  ...upkeepEvents,
};
export const surveyGlossary: Glossary = {
  ...certificateGlossary,
  ...inspectionGlossary,
  ...portStateGlossary,
  ...upkeepGlossary,
};
