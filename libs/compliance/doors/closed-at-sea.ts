import type { DoorKind, Instant, Words } from '#events';
import { MINUTE, rule, timeText, type Verdict, type View } from '../engine/index.js';
import { type Departure, type Particulars, particulars, policy, voyage } from '../ship/index.js';
import { type Door, doors, type DoorState } from './doors.js';
import { shellDoorException } from './shell-exceptions.js';
import { sillClearance } from './sidescuttles.js';

const DEFAULT_OPEN_MINUTES = 10;
const WIDEST_FOR_PASSAGE_M = 1.2;

interface OpenDoor {
  readonly door: Door;
  readonly state: DoorState;
  readonly departure: Departure;
  readonly view: View;
}

type Judgement = Omit<Verdict, 'subject'>;

const breach = (en: string, zh: string): Judgement => ({ status: 'breach', message: { en, zh } });
const allowed = (en: string, zh: string): Judgement => ({ status: 'ok', message: { en, zh } });

const keepClosed = ({ door: { door } }: OpenDoor) =>
  breach(`"${door}" is open at sea. Close it now.`, `“${door}”在航行中处于开启状态。请立即关闭。`);

/** Open by right until `deadline`, and a breach from then. */
function until(deadline: Instant, meanwhile: 'ok' | 'due', { door: { door }, view }: OpenDoor): Judgement {
  const time = timeText(deadline);
  const late = view.reached(deadline);
  const message: Words = late
    ? {
        en: `"${door}" is still open at sea, and had to be closed by ${time}. Close it now.`,
        zh: `“${door}”在航行中仍未关闭，本应于 ${time} 前关闭。请立即关闭。`,
      }
    : {
        en: `"${door}" is open at sea. Close it by ${time}.`,
        zh: `“${door}”在航行中开启。请于 ${time} 前关闭。`,
      };
  return { status: late ? 'breach' : meanwhile, message, deadline };
}

function forPassageOrWork(open: OpenDoor): Judgement {
  const { door, state, departure, view } = open;
  if (state.since < departure.at) {
    return breach(
      `"${door.door}" was left open at departure. Close it now.`,
      `“${door.door}”在离港时未关闭。请立即关闭。`,
    );
  }
  if (!state.purpose || state.purpose.reason === 'berthing' || state.purpose.reason === 'at-anchor') {
    return breach(
      `"${door.door}" was opened at sea with no reason that allows it. Close it now.`,
      `“${door.door}”在航行中开启，且未记录允许开启的理由。请立即关闭。`,
    );
  }
  const minutes = view.read(policy).doorOpenMinutes ?? DEFAULT_OPEN_MINUTES;
  return until(state.since + Math.round(minutes * MINUTE), 'due', open);
}

/** An emergency in port, or on the last voyage, is no licence to sail with it open. */
export const isOpenForEmergency = (state: DoorState | undefined, departure: Departure): boolean =>
  state?.purpose?.reason === 'emergency' && state.purpose.at >= departure.at;

function forEmergencyOnly(open: OpenDoor): Judgement {
  const { door } = open.door;
  return isOpenForEmergency(open.state, open.departure)
    ? allowed(`"${door}" is open for an emergency.`, `“${door}”因紧急情况开启。`)
    : breach(
        `"${door}" is open at sea, which only an emergency allows. Close it now.`,
        `“${door}”在航行中开启，而该门仅限紧急情况下开启。请立即关闭。`,
      );
}

function forBerthingOrAnchorage(open: OpenDoor): Judgement {
  const { door, state, view } = open;
  const exception = shellDoorException(view, door, state.purpose, state.since);
  if (!exception) return keepClosed(open);
  if (exception.ground === 'berthing') {
    return { ...until(exception.deadline, 'ok', open), citation: 'SOLAS II-1/22.9' };
  }
  const judgement = exception.granted
    ? allowed(
        `"${door.door}" is open by authority at a safe anchorage.`,
        `“${door.door}”经授权在安全锚地开启。`,
      )
    : breach(
        `"${door.door}" is open, but the log does not show both a safe anchorage and who authorised it. Close it now.`,
        `“${door.door}”处于开启状态，但记录未同时表明船舶位于安全锚地及授权人。请立即关闭。`,
      );
  return { ...judgement, citation: 'SOLAS II-1/22.10', evidence: [exception.anchorage] };
}

function highAboveTheWater(open: OpenDoor): Judgement {
  const clearance = sillClearance(open.view, open.door);
  if (!clearance) return keepClosed(open);
  const { isEnough, entry, ...values } = clearance;
  const { door } = open.door;
  const judgement = isEnough
    ? allowed(`"${door}" may be open at her departure draught.`, `按离港吃水，“${door}”可以开启。`)
    : keepClosed(open);
  return { ...judgement, citation: 'SOLAS II-1/22.14', values, evidence: [entry] };
}

const mayStayOpen = ({ door: { door } }: OpenDoor) =>
  allowed(
    `"${door}" is permitted to stay open. Keep it ready to close.`,
    `“${door}”准许保持开启，须可随时关闭。`,
  );

type Regime = DoorKind | 'wide-sliding';

const regimes: Record<Regime, { citation: string; whenOpen: (open: OpenDoor) => Judgement }> = {
  shell: { citation: 'SOLAS II-1/22.7, 22.8, 24.1', whenOpen: forBerthingOrAnchorage },
  cargo: { citation: 'SOLAS II-1/22.6, 24.3', whenOpen: keepClosed },
  sidescuttle: { citation: 'SOLAS II-1/22.13-22.15', whenOpen: highAboveTheWater },
  'portable-plate': { citation: 'SOLAS II-1/22.5', whenOpen: forEmergencyOnly },
  'wide-sliding': { citation: 'SOLAS II-1/22.2, 22.5', whenOpen: forEmergencyOnly },
  sliding: { citation: 'SOLAS II-1/22.1, 22.3', whenOpen: forPassageOrWork },
  access: { citation: 'SOLAS II-1/22.3, 24.4', whenOpen: forPassageOrWork },
  'ro-ro-access': { citation: 'SOLAS II-1/23.3, 23.6', whenOpen: forPassageOrWork },
  'flood-barrier': { citation: 'SOLAS II-1/23.7, 23.8', whenOpen: forPassageOrWork },
  'permitted-open': { citation: 'SOLAS II-1/22.4', whenOpen: mayStayOpen },
};

/** MSC.421(98) withdrew the permission to keep a door open. */
const isBuiltFrom2020 = (ship: Particulars) =>
  (ship.contractedOn ?? ship.keelLaidOn) >= '2020-01-01' || (ship.deliveredOn ?? '') >= '2024-01-01';

export function regimeOf(door: Door, ship: Particulars): Regime {
  const kind = door.kind === 'permitted-open' && isBuiltFrom2020(ship) ? 'sliding' : door.kind;
  return kind === 'sliding' && (door.clearWidthM ?? 0) > WIDEST_FOR_PASSAGE_M ? 'wide-sliding' : kind;
}

const IN_PORT = allowed('In port, where it may be open.', '船舶在港，可以开启。');
const CLOSED = allowed('Closed.', '已关闭。');

const unrecorded = ({ door }: Door): Judgement => ({
  status: 'unknown',
  message: {
    en: `The log does not say whether "${door}" is closed. Check it, and log it.`,
    zh: `记录中没有“${door}”是否关闭的信息。请检查并记录。`,
  },
});

export const doorClosedAtSea = rule({
  id: 'door.closed-at-sea',
  title: { en: 'Doors at sea', zh: '航行中的门和开口' },
  citation: 'SOLAS II-1/22, 23, 24',
  test: 'From departure to arrival, every registered opening is closed; one with no recorded state is `unknown`. A sliding door, access or flood barrier opened at sea with a reason is `due`, and a breach after the company’s limit (10 minutes unless set). A portable plate, or a sliding door wider than 1.2 m, opens only for an emergency. A shell door other than the inner bow door may be open while berthing (30 minutes unless set) or, by authority, at a safe anchorage. A sidescuttle may be open only where every sill of its deck was 1.4 m plus 2.5% of the breadth above the water at departure. A door permitted to stay open may, except on ships built from 2020.',
  gaps: 'The regulation sets no minutes: both limits are company policy. Paragraphs are numbered as in MSC.216(82). A sliding door with no width on record is taken as no wider than 1.2 m.',
  assess(view) {
    const all = view.read(doors);
    if (all.length === 0) return undefined;
    const ship = view.read(particulars);
    const { atSea, departure } = view.read(voyage);
    const underWay = atSea ? departure : undefined;
    return all.map((door): Verdict => {
      const { state } = door;
      const { citation, whenOpen } = regimes[regimeOf(door, ship)];
      const judge = () => {
        if (!underWay) return IN_PORT;
        if (!state) return unrecorded(door);
        return state.open ? whenOpen({ door, state, departure: underWay, view }) : CLOSED;
      };
      const judgement = judge();
      return {
        subject: door.door,
        status: judgement.status,
        message: judgement.message,
        citation: judgement.citation ?? citation,
        deadline: judgement.deadline,
        values: { kind: door.kind, open: state?.open ?? null, ...judgement.values },
        evidence: [
          state?.entry ?? door.entry,
          state?.purpose?.entry,
          (underWay ?? view.read(voyage).arrival)?.entry,
          ...(judgement.evidence ?? []),
        ],
      };
    });
  },
});
