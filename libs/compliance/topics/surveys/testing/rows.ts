/** Rows for `given`, each logged at noon on its own date unless `at` says otherwise. */
const noon = (day) => `${day}T12:00`;

export const issued = (certificate, issuedOn, expiresOn, { at = noon(issuedOn), ...more } = {}) => [
  at,
  'certificate.issued',
  { certificate, issuedOn, expiresOn, ...more },
];

export const surveyed = (certificate, survey, completedOn, { at = `${completedOn}T10:00`, ...more } = {}) => [
  at,
  'survey.completed',
  { certificate, survey, completedOn, ...more },
];

export const extended = (certificate, on, ground, until, more = {}) => [
  noon(on),
  'certificate.extended',
  { certificate, ground, until, ...more },
];

export const serviced = (service, completedOn, more = {}) => [
  noon(completedOn),
  'service.completed',
  { service, completedOn, ...more },
];
