import { rule, type Verdict, type View } from '../../engine/index.js';
import {
  atSeaAfter,
  atSeaSince,
  particulars,
  portStay,
  UNRECORDED_DEPARTURE,
  voyage,
} from '../../ship/index.js';
import { closing, type Door, doors } from './doors.js';
import { allowed, type Judgement, regimes } from './open-door.js';
import { outdatedWords, outdatingOf } from './outdated.js';
import { type Regime, regimeOf } from './regimes.js';

const IN_PORT = allowed('In port, where it may be open.', '船舶在港，可以开启。');
const CLOSED = allowed('Closed.', '已关闭。');

function unrecorded({ door, doubt }: Door): Judgement {
  const message = doubt
    ? {
        en: `The sensor of "${door}" cannot be believed. Check that it is closed, and log it.`,
        zh: `“${door}”的传感器不可信。请现场确认其已关闭并记录。`,
      }
    : {
        en: `The log does not say whether "${door}" is closed. Check it, and log it.`,
        zh: `记录中没有“${door}”是否关闭的信息。请检查并记录。`,
      };
  return { status: 'unknown', message, evidence: [doubt?.entry], cause: doubt?.cause };
}

const perhapsAtSea = ({ door }: Door, away: string | undefined): Judgement => ({
  status: 'unknown',
  message: {
    en: `"${door}" is open, and her positions say that she may be at sea. Close it, or log where she lies.`,
    zh: `“${door}”处于开启状态，而船位显示船舶可能在航行中。请关闭，或补报船舶所在港口。`,
  },
  evidence: [away],
  cause: UNRECORDED_DEPARTURE,
});

function judge(view: View, door: Door, regime: Regime): Judgement {
  const { state } = door;
  const departure = view.read(atSeaSince);
  if (!departure) {
    const away = state?.open && regime !== 'permitted-open' ? view.read(portStay)?.away : undefined;
    return away ? perhapsAtSea(door, away.entry) : IN_PORT;
  }
  if (!state) return unrecorded(door);
  if (state.open) {
    const judgement = regimes[regime].whenOpen({ door, state, departure, view });
    const proven = judgement.status !== 'breach' || atSeaAfter(view, judgement.deadline ?? state.since);
    return proven ? judgement : perhapsAtSea(door, departure.entry);
  }
  const outdating = outdatingOf(view, door);
  return outdating
    ? { status: 'unknown', message: outdatedWords(door, outdating), evidence: [outdating.entry] }
    : CLOSED;
}

export const doorClosedAtSea = rule({
  id: 'door.closed-at-sea',
  title: { en: 'Doors at sea', zh: '航行中的门和开口' },
  citation: 'SOLAS II-1/22, 23, 24',
  test: 'From departure to arrival, every registered opening is closed; one with no recorded state is `unknown`. A sliding door, access or flood barrier opened at sea with a reason is `due`, and a breach after the company’s limit (10 minutes unless set); one that a sensor sees open needs no reason, and is `ok` for those minutes. A portable plate, or a sliding door wider than 1.2 m, opens only for an emergency. A shell door other than the inner bow door may be open while berthing (30 minutes unless set) or, by authority, at a safe anchorage. On a cargo ship, a shell or cargo door may be opened by authority for the company’s limit, or for a pilot as long as for berthing. A weathertight opening may be opened at sea with a reason, and a hatch with authority too, for 12 hours; with force 7 forecast, only for the company’s limit. A sidescuttle may be open only where every sill of its deck was 1.4 m plus 2.5% of the breadth above the water at departure. A door permitted to stay open may, except on ships built from 2020.',
  reach:
    'A position that shows more than harbour speed puts her at sea with no departure logged, and ends "berthing" and "at anchor". A closing is outdated, and `unknown` until logged again, by a docking or lay-up; for hatches, and a ro-ro ship’s shell doors, by a port call in which none of them was logged; and for shell doors, by a vehicle that came aboard over 30 minutes after the last was shut. A sensor outranks a typed entry, unless `door.sensor` doubts it or its indicator is logged as faulty.',
  gaps: 'The regulations set no minutes or hours: the limits are company policy or ours. Paragraphs are numbered as in MSC.216(82). A sliding door with no width on record is taken as no wider than 1.2 m. Where one shell door is logged in a port, another that was opened there and never logged goes unnoticed without a sensor.',
  assess(view) {
    const all = view.read(doors);
    if (all.length === 0) return undefined;
    const ship = view.read(particulars);
    const since = view.read(atSeaSince) ?? view.read(voyage).arrival;
    return all.map((door): Verdict => {
      const { state } = door;
      const regime = regimeOf(door, ship);
      const judgement = judge(view, door, regime);
      return {
        subject: door.door,
        status: judgement.status,
        message: judgement.message,
        citation: judgement.citation ?? regimes[regime].citation,
        deadline: judgement.deadline,
        cause: judgement.cause,
        values: { kind: door.kind, open: state?.open ?? null, ...judgement.values },
        evidence: [
          state?.entry ?? door.entry,
          state?.purpose?.entry,
          since?.entry,
          ...(judgement.evidence ?? []),
        ],
        actions:
          judgement.status === 'ok'
            ? undefined
            : state?.open
              ? [...closing(door), { type: 'voyage.arrived', data: {} }]
              : closing(door),
      };
    });
  },
});
