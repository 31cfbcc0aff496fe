import type { Instant, Words } from '#events';
import { HOUR, timeText, type Verdict, type View } from '../../engine/index.js';
import { forecast } from '../lashing/vehicles.js';
import { type Logged, voyage } from '../../ship/index.js';
import { conditionKnown } from '../stability/rules/condition.js';
import type { Door } from './doors.js';
import type { DoorState } from './logged.js';
import type { Regime } from './regimes.js';
import { openMs, shellDoorException } from './shell-exceptions.js';
import { sillClearance } from './sidescuttles.js';

/** A day's work in a hold, or on deck. */
const FAIR_WEATHER_OPENING = 12 * HOUR;
const HEAVY_WEATHER_BEAUFORT = 7;

interface OpenDoor {
  readonly door: Door;
  readonly state: DoorState;
  /** Her departure, or the position that showed her under way. */
  readonly departure: Logged;
  readonly view: View;
}

export type Judgement = Omit<Verdict, 'subject'>;

const breach = (en: string, zh: string): Judgement => ({ status: 'breach', message: { en, zh } });
export const allowed = (en: string, zh: string): Judgement => ({ status: 'ok', message: { en, zh } });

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

const hasReason = ({ purpose }: DoorState) =>
  !!purpose && purpose.reason !== 'berthing' && purpose.reason !== 'at-anchor';

/** Nothing if it was opened at sea, and with a reason. A sensor can give none. */
function withoutExcuse({ door: { door }, state, departure, view }: OpenDoor): Judgement | undefined {
  if (state.since < departure.at && view.read(voyage).atSea) {
    return breach(
      `"${door}" was left open at departure. Close it now.`,
      `“${door}”在离港时未关闭。请立即关闭。`,
    );
  }
  if (hasReason(state) || state.sensor) return undefined;
  return breach(
    `"${door}" is open at sea with no reason that allows it. Close it now.`,
    `“${door}”在航行中开启，且未记录允许开启的理由。请立即关闭。`,
  );
}

/** A sensor sees every passage through a door, and the office does not want to hear of each. */
const forPassageOrWork = (open: OpenDoor): Judgement =>
  withoutExcuse(open) ?? until(open.state.since + openMs(open.view), open.state.sensor ? 'ok' : 'due', open);

function inFairWeather(open: OpenDoor): Judgement {
  const { door, state, view } = open;
  const unexcused = withoutExcuse(open);
  if (unexcused) return unexcused;
  const brief = state.since + openMs(view);
  if (!hasReason(state)) return until(brief, 'ok', open);
  if (door.kind === 'hatch' && !state.purpose?.authorisedBy) {
    return breach(
      `"${door.door}" is open at sea, and the log does not say who authorised it. Close it now.`,
      `“${door.door}”在航行中开启，且未记录授权人。请立即关闭。`,
    );
  }
  const deadline = state.since + FAIR_WEATHER_OPENING;
  const weather = view.read(forecast);
  if (!weather || (weather.beaufort ?? 0) < HEAVY_WEATHER_BEAUFORT) return until(deadline, 'ok', open);
  const soon = Math.min(deadline, Math.max(brief, weather.at + openMs(view)));
  return { ...until(soon, 'due', open), values: { beaufort: weather.beaufort }, evidence: [weather.entry] };
}

/** An emergency in port, or on the last voyage, is no licence to sail with it open. */
export const isOpenForEmergency = (state: DoorState | undefined, departure: Logged): boolean =>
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

function byException(open: OpenDoor): Judgement {
  const { door, state, view } = open;
  const exception = shellDoorException(view, door, state.purpose, state.since);
  if (!exception) return keepClosed(open);
  if (exception.ground === 'contradicted') {
    const { speedKn, entry } = exception.way;
    const judgement = breach(
      `"${door.door}" is open "for berthing", but she has been making ${speedKn} knots with it open. Close it now.`,
      `“${door.door}”以靠离泊为由开启，但船舶在其开启期间航速已达 ${speedKn} 节。请立即关闭。`,
    );
    return { ...judgement, citation: 'SOLAS II-1/22.9', values: { speedKn }, evidence: [entry] };
  }
  if (exception.ground !== 'at-anchor') {
    const citation = exception.ground === 'berthing' ? 'SOLAS II-1/22.9' : 'SOLAS II-1/24.2';
    return { ...until(exception.deadline, 'ok', open), citation };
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
  const [condition] = open.view.read(conditionKnown);
  if (isEnough && condition?.status === 'unknown') {
    const message = {
      en: `"${door}" is open, and her draught is not known. Close it, or record her loading.`,
      zh: `“${door}”处于开启状态，而船舶吃水不明。请关闭，或记录装载情况。`,
    };
    return { status: 'unknown', message, cause: { rule: condition.rule, subject: null } };
  }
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

export const regimes: Record<Regime, { citation: string; whenOpen: (open: OpenDoor) => Judgement }> = {
  shell: { citation: 'SOLAS II-1/22.7, 22.8, 24.1', whenOpen: byException },
  cargo: { citation: 'SOLAS II-1/22.6, 24.3', whenOpen: byException },
  sidescuttle: { citation: 'SOLAS II-1/22.13-22.15', whenOpen: highAboveTheWater },
  'portable-plate': { citation: 'SOLAS II-1/22.5', whenOpen: forEmergencyOnly },
  'wide-sliding': { citation: 'SOLAS II-1/22.2, 22.5', whenOpen: forEmergencyOnly },
  sliding: { citation: 'SOLAS II-1/22.1, 22.3', whenOpen: forPassageOrWork },
  access: { citation: 'SOLAS II-1/22.3, 24.4', whenOpen: forPassageOrWork },
  'ro-ro-access': { citation: 'SOLAS II-1/23.3, 23.6', whenOpen: forPassageOrWork },
  'flood-barrier': { citation: 'SOLAS II-1/23.7, 23.8', whenOpen: forPassageOrWork },
  'permitted-open': { citation: 'SOLAS II-1/22.4', whenOpen: mayStayOpen },
  hatch: { citation: 'Load Lines, annex I, 14 to 16', whenOpen: inFairWeather },
  weathertight: { citation: 'Load Lines, annex I, 12, 17 to 20', whenOpen: inFairWeather },
};
