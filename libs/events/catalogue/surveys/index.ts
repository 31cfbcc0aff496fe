import type { Glossary } from '../../definition.js';
import { certificateEvents, certificateGlossary } from './certificates.js';
import { inspectionEvents, inspectionGlossary } from './inspections.js';
import { upkeepEvents, upkeepGlossary } from './upkeep.js';

export { type CertificateKind, certificateKinds } from './certificates.js';
export { type CarriedItem, type ServiceKind } from './upkeep.js';

export const surveyEvents = { ...certificateEvents, ...inspectionEvents, ...upkeepEvents };
export const surveyGlossary: Glossary = { ...certificateGlossary, ...inspectionGlossary, ...upkeepGlossary };
