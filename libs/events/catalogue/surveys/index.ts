import type { Glossary } from '../../definition.js';
import { certificateEvents, certificateGlossary } from './certificates.js';
import { inspectionEvents, inspectionGlossary } from './inspections.js';
import { upkeepEvents, upkeepGlossary } from './upkeep.js';

export { type NamedPaper, paperNamed } from './paper-named.js';
export { type CertificateKind, certificateKinds, type KnownPaper, paperKinds } from './papers.js';
export { type NamedService, type ServiceKind, serviceKinds, serviceNamed } from './services.js';
export { isSameName } from './spelling.js';
export { type CarriedItem } from './upkeep.js';

export const surveyEvents = { ...certificateEvents, ...inspectionEvents, ...upkeepEvents };
export const surveyGlossary: Glossary = { ...certificateGlossary, ...inspectionGlossary, ...upkeepGlossary };
