import { builtInAtlas } from '#compliance';
import { faultsAgainst, fields } from '#events';
import { GeoRegion } from '#naval';
import { isoOf } from '../cells/times.js';
import { type Context, type Fleet, FormatError, type Place, type Reading } from '../reading.js';
import type { Heard } from './fix.js';
import { isAisTime, thinned, type TimedFix, Track } from './track.js';

export const EVERY_MINUTES = 10;
const OTHERS = 'AIS fixes of other ships';

/** Gathers fixes by MMSI, finds whose they are, and gives each vessel's thinned track. */
export async function* readTracks(
  lines: AsyncIterable<Heard>,
  place: Place,
  context: Context,
): AsyncGenerator<Reading> {
  const { options, fleet } = context;
  const wanted = fleet?.vessels.filter(({ vessel }) => vessel === (options.vessel ?? vessel)) ?? [];
  const owners = new Map(
    wanted.flatMap(({ vessel, mmsi }) => (mmsi ? [[Number(mmsi), vessel] as const] : [])),
  );
  if (options.mmsi) {
    if (!options.vessel)
      throw new FormatError(
        { en: 'An MMSI was given, but not whose it is.', zh: '已给出 MMSI，但未说明属于哪艘船。' },
        { option: 'vessel' },
      );
    owners.clear();
    owners.set(Number(options.mmsi), options.vessel);
  }
  const allKnown = options.mmsi !== undefined || (wanted.length > 0 && wanted.every(({ mmsi }) => mmsi));

  const tracks = new Map<number, Track>();
  const claimed = new Map<number, string>();
  let [fixes, untimed] = [0, 0];
  for await (const heard of lines) {
    if ('fault' in heard) yield heard;
    else if ('imo' in heard) {
      if (faultsAgainst(fields.vesselId, heard.imo).length === 0) claimed.set(heard.mmsi, heard.imo);
    } else {
      fixes += 1;
      if (allKnown && !owners.has(heard.mmsi)) context.drop(OTHERS);
      else if (heard.at === undefined || !isAisTime(heard.at)) untimed += 1;
      else
        (tracks.get(heard.mmsi) ?? tracks.set(heard.mmsi, new Track()).get(heard.mmsi)!).add(
          heard as TimedFix,
        );
    }
  }
  if (untimed > 0) context.drop('AIS fixes with no time', untimed);
  if (untimed > 0 && tracks.size === 0) {
    throw new FormatError({
      en: "has no times. AIS needs a time in each row or tag block, or the receiver's RMC or ZDA sentences.",
      zh: '没有时间。AIS 数据须在每行或标签块中带有时间，或含有接收机的 RMC 或 ZDA 语句。',
    });
  }
  if (fixes === 0) return;

  if (!allKnown) {
    // A vessel with no MMSI on record is known by the IMO number that she broadcasts.
    const isOurs = (imo: string) =>
      ![...owners.values()].includes(imo) &&
      (options.vessel ? imo === options.vessel : !fleet || wanted.some(({ vessel }) => vessel === imo));
    for (const [mmsi, imo] of [...claimed].filter(([, each]) => isOurs(each))) owners.set(mmsi, imo);
    const [only] = tracks.size === 1 ? tracks.keys() : [];
    const isAnothers = claimed.has(only!) || fleet?.vessels.some(({ mmsi }) => Number(mmsi) === only);
    if (options.vessel && owners.size === 0 && only !== undefined && !isAnothers) {
      context.note(
        {
          en: `its one ship, MMSI ${only}, is taken to be ${options.vessel}.`,
          zh: `文件中唯一的船（MMSI ${only}）按 ${options.vessel} 处理。`,
        },
        place,
      );
      owners.set(only, options.vessel);
    }
  }
  if (![...tracks.keys()].some((mmsi) => owners.has(mmsi))) {
    const some = [...tracks.keys()].slice(0, 5).join(', ');
    throw new FormatError(
      {
        en: `has no fix that can be matched to ${options.vessel ?? 'a vessel'}${some && ` (its MMSIs include ${some})`}. Register her MMSI, or say which is hers.`,
        zh: `没有可对应到${options.vessel ?? '船队船舶'}的船位${some && `（其中的 MMSI 有 ${some}）`}。请登记该船的 MMSI，或指明哪一个属于该船。`,
      },
      { option: options.vessel ? 'mmsi' : 'vessel' },
    );
  }

  for (const [mmsi, track] of [...tracks].sort(([a], [b]) => a - b)) {
    const vessel = owners.get(mmsi);
    if (vessel) yield* positionsOf(vessel, track, place, context);
    else context.drop(OTHERS, track.size);
  }
}

/** A track without its jumps and repeats, and thinned. */
export async function* positionsOf(
  vessel: string,
  track: Track,
  place: Place,
  context: Context,
  kind = 'AIS',
): AsyncGenerator<Reading> {
  const { fleet, options } = context;
  const areasAt = await areasOf(vessel, fleet);
  let left = track.size;
  const sound = track.sound((reason) => {
    context.drop(`${kind} ${reason}`);
    left -= 1;
  });
  for (const fix of thinned(sound, (options.every ?? EVERY_MINUTES) * 60_000, areasAt)) {
    left -= 1;
    yield {
      event: { vessel, type: 'position.reported', occurredAt: isoOf(fix.at), data: reportOf(fix) },
      place,
    };
  }
  if (left > 0) context.drop(`${kind} fixes thinned out`, left);
}

export const reportOf = ({ lat, lon, courseDeg, speedKn }: TimedFix) => ({
  lat,
  lon,
  ...(courseDeg !== undefined && { courseDeg }),
  ...(speedKn !== undefined && { speedKn }),
});

/** Names the areas that a fix lies in: those built in, and those imported for her. */
export async function areasOf(vessel: string, fleet?: Fleet): Promise<(fix: TimedFix) => string> {
  const isRegistered = fleet?.vessels.some((each) => each.vessel === vessel);
  const regions = (isRegistered ? await fleet!.areas(vessel) : []).map((polygons) => new GeoRegion(polygons));
  return ({ lat, lon }) =>
    builtInAtlas.keyAt(lat, lon) + regions.map((region) => region.contains(lat, lon)).join();
}
