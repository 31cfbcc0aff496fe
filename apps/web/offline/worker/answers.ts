import {
  addMonths,
  areasAsGeoJson,
  certificatesSection,
  dayOf,
  isoOf,
  type Judged,
  particulars,
  readinessOf,
  ruleList,
  shipAtlas,
  type ShipOnBoard,
  surveyPlanOf,
} from '#compliance';
import { type Instant, type LoggedEvent, parseEvents, rootOf } from '#events';
import { portChoices } from '#ports';

export interface Question {
  readonly route: string;
  readonly body?: unknown;
  readonly params: URLSearchParams;
  readonly now: Instant;
}

export interface Answered {
  readonly answer: unknown;
  /** It went without a heavy calculation, which the server may have. */
  readonly provisional?: boolean;
  /** The server would say more. */
  readonly abridged?: boolean;
}

/** A question with any other parameter, such as `knownAt`, is the server's. */
const understood: Record<string, readonly string[]> = {
  ports: ['search'],
  compliance: ['at'],
  readiness: ['at', 'beaufort', 'waveHeightM', 'expectedDays'],
  'survey-plan': ['at', 'to'],
  areas: ['at'],
  certificates: ['at', 'vessel'],
  events: ['id', 'order', 'cursor', 'limit', 'type', 'exceptType', 'with'],
};

const pageOf = (items: readonly unknown[]) => ({ answer: { items, next: null } });

/** What the server would answer to a route, if it had every entry. Nothing where the copy cannot tell. */
export function answerOf(ship: ShipOnBoard, vessel: string, question: Question): Answered | undefined {
  const { route, params, now } = question;
  const at = params.has('at') ? Date.parse(params.get('at')!) : now;
  const from = (judged: Judged | undefined, read: (judged: Judged) => unknown) =>
    judged && { answer: read(judged), provisional: judged.timeline.provisional };
  const name = route.split('/').at(-1)!;
  if (![...params.keys()].every((key) => understood[name]?.includes(key))) return undefined;
  switch (name) {
    case 'rules':
      return pageOf(ruleList());
    case 'ports':
      return { answer: { ...portChoices(params.get('search') ?? ''), next: null } };
    case 'compliance':
      return from(ship.at(at), (judged) => judged.report());
    case 'what-if': {
      const body = question.body as { events: object[]; at?: string };
      const present = body.at ? Date.parse(body.at) : now;
      const events = parseEvents(body.events.map((one) => ({ vessel, occurredAt: isoOf(present), ...one })));
      const last = Math.max(present, ...events.map(({ occurredAt }) => Date.parse(occurredAt)));
      return from(ship.at(body.at ? present : last, events), (judged) => judged.report());
    }
    case 'readiness': {
      const plan = [...params].flatMap(([name, value]) => (name === 'at' ? [] : [[name, Number(value)]]));
      return from(ship.at(at), ({ timeline }) =>
        readinessOf(vessel, timeline, Object.fromEntries(plan) as object),
      );
    }
    case 'survey-plan': {
      const span = { from: dayOf(at), to: params.get('to') ?? addMonths(dayOf(at), 12) };
      return from(ship.at(at), ({ timeline }) => ({
        vessel,
        ...span,
        ...surveyPlanOf(timeline.view, span.from, span.to),
      }));
    }
    case 'certificates': {
      const view = ship.at(at)?.timeline.view;
      if (!view) return undefined;
      const register = {
        vessel,
        name: view.read(particulars).name,
        certificates: view.read(certificatesSection),
      };
      return { ...pageOf([{ ...register, scans: [] }]), abridged: true };
    }
    case 'areas':
      return from(ship.at(at), ({ timeline }) => areasAsGeoJson(timeline.view.read(shipAtlas).areas));
    case 'events':
      return params.has('id') ? named(ship.events, params.getAll('id')) : newest(ship.events, params);
    default:
      return undefined;
  }
}

/** With their original entries and corrections. */
function named(events: readonly LoggedEvent[], ids: readonly string[]): Answered | undefined {
  const byId = new Map(events.map((event) => [event.id, event]));
  if (!ids.every((id) => byId.has(id))) return undefined;
  const originalOf = (event: LoggedEvent) => rootOf(event, (id) => byId.get(id));
  const originals = new Set(ids.map((id) => originalOf(byId.get(id)!)));
  return pageOf(events.filter((event) => originals.has(originalOf(event))));
}

/** A page of her log, back to where the copy has a gap. Its verifications and scans are not on board. */
function newest(events: readonly LoggedEvent[], params: URLSearchParams): Answered | undefined {
  if (params.get('order') !== 'newest-first') return undefined;
  const gap = events.findLastIndex(
    ({ sequence }, index) => sequence !== (events[index - 1]?.sequence ?? 0) + 1,
  );
  const unbroken = events.slice(Math.max(0, gap));
  const [first, before] = [unbroken[0]!.sequence, Number(params.get('cursor') ?? Infinity)];
  if (before <= first) return undefined;
  const byId = new Map(events.map((event) => [event.id, event]));
  const [types, unwanted] = [params.getAll('type'), params.getAll('exceptType')];
  const matching = unbroken.filter((event) => {
    const { type } = rootOf(event, (id) => byId.get(id)) ?? event;
    return (
      event.sequence < before && !unwanted.includes(type) && (types.length === 0 || types.includes(type))
    );
  });
  const items = matching.slice(-Number(params.get('limit') ?? 200)).reverse();
  const last = items.length < matching.length ? items.at(-1)!.sequence : first;
  return {
    answer: { items, next: last > 1 ? String(last) : null, annotations: [] },
    abridged: params.has('with'),
  };
}
