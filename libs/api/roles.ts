import { type DataOf, declarationTypes, type EventType } from '#events';

export const roles = ['administrator', 'superintendent', 'master', 'officer', 'inspector'] as const;
export type Role = (typeof roles)[number];

/** Who may do what. Each holds only for the caller's own vessels. */
export const holders = {
  /** Reports, the log, alerts, what-if, audit packs. */
  read: roles,
  record: ['administrator', 'superintendent', 'master', 'officer'],
  acknowledge: ['administrator', 'superintendent', 'master'],
  /** Correct what is verified or a senior's, and record what the master answers for. */
  command: ['administrator', 'superintendent', 'master'],
  /** Share a vessel with an inspector; keep subscriptions and calendar feeds. */
  share: ['administrator', 'superintendent', 'master'],
  /** Put the master's name to entries. Nobody can do that for the master. */
  verify: ['master'],
  /** Register vessels, set the terms by which they are judged, and record waivers. */
  manage: ['administrator', 'superintendent'],
  /** Users, tokens, webhooks and keys. */
  administer: ['administrator'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof holders;
export const permissions = Object.keys(holders) as Permission[];

/** An officer records what was done and seen. These do more: they can end a finding with nothing put right. */
const reserved: Partial<Record<EventType, Permission>> = {
  // What she is, and the terms by which she is judged.
  'vessel.registered': 'manage',
  'vessel.flag-changed': 'manage',
  'vessel.withdrawn': 'manage',
  'vessel.renamed': 'manage',
  'vessel.manager-changed': 'manage',
  'policy.set': 'manage',
  'area.imported': 'manage',
  'area.withdrawn': 'manage',
  'drill.scheduled': 'manage',
  'drill.unscheduled': 'manage',
  'service.scheduled': 'manage',
  ...Object.fromEntries(declarationTypes.map((type) => [type, 'manage'])),
  'declaration.withdrawn': 'manage',
  'port-state.rated': 'manage',
  // What the office files and claims for her carbon.
  'carbon.particulars-set': 'manage',
  'carbon.correction-claimed': 'manage',
  'carbon.filed': 'manage',
  'fuel.certified': 'manage',
  'fueleu.arranged': 'manage',
  'seemp.approved': 'manage',
  'eexi.verified': 'manage',
  // Waivers.
  'rule.set-aside': 'manage',
  'rule.resumed': 'manage',
  'service.waived': 'manage',
  'service.postponed': 'manage',
  'deficiency.postponed': 'manage',
  'scrubber.approved': 'manage',
  // What leaves the register is judged no more.
  'certificate.withdrawn': 'manage',
  'door.removed': 'manage',
  'engine.removed': 'manage',
  'incinerator.removed': 'manage',
  // What the master answers for to a flag or a port.
  'certificate.extended': 'command',
  'detention.lifted': 'command',
  'port-state.prepared': 'command',
  'port-state.banned': 'command',
  'port-state.ban-lifted': 'command',
  'lay-up.started': 'command',
  'lightship.altered': 'command',
  'oily-ballast.discharged': 'command',
  'drill.arrangements-set': 'command',
  'fuel.matter-closed': 'command',
  'fuel.non-availability-reported': 'command',
  'entry.verified': 'verify',
};

/** What makes an ordinary entry the office's, in words that follow its type; or nothing. */
const forTheOffice: { [Type in EventType]?: (data: DataOf<Type>) => string | false | undefined } = {
  'booklet.approved': ({ timberCrossCurves, twinPontoons }) =>
    (timberCrossCurves ?? twinPontoons) && 'with an allowance for timber or twin pontoons',
  'carriage.declared': ({ carriage }) => carriage === 'exempt' && 'as exempt',
  'certificate.issued': ({ company, wholeFleet }) => (!!company || wholeFleet) && 'for the company',
  'door.registered': ({ kind }) => kind === 'permitted-open' && 'as permitted open',
  'door-sensor.registered': ({ door }) => !door && 'with no door',
  'drill.arrangements-set': ({ steeringTestWaived }) => steeringTestWaived && 'with a waiver',
  'loading.recorded': ({ unitMode }) => unitMode === 'sheltered' && 'for sheltered waters',
  'subdivision.approved': ({ deckTimber }) => deckTimber && 'with an allowance for timber',
  'engine.registered': ({ tier3Exempt }) => tier3Exempt && 'as exempt from Tier III',
};

export const officeMatterIn = (type: EventType, data: object): string | undefined =>
  forTheOffice[type]?.(data as never) || undefined;

/** Without `data`, the least that any event of the type takes. */
export const permissionToRecord = (type: EventType, data?: object): Permission =>
  data && officeMatterIn(type, data) ? 'manage' : (reserved[type] ?? 'record');
