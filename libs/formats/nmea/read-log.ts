import { decode, readNmea } from '../ais/nmea.js';
import { type Sentence, sentenceIn, stampOf } from '../ais/sentence.js';
import { areasOf, readTracks } from '../ais/tracks.js';
import { type Context, FormatError, type Reading } from '../reading.js';
import type { Text } from '../text/lines.js';
import { Watch } from './watch.js';

/** The kinds of sentence in a file, and the MMSI that her own AIS gives. */
interface Contents {
  readonly names: ReadonlySet<string>;
  readonly mmsi?: number;
}

export async function* readSentences(text: Text, context: Context): AsyncGenerator<Reading> {
  const own = await ownLogIn(text, context);
  yield* own
    ? readOwnLog(text, own, context)
    : readTracks(readNmea(text, context), { file: text.file }, context);
}

const quietly = { drop: () => undefined };

/**
 * What a ship's own log holds, or nothing if this is an AIS receiver's: the RMC of a station ashore is not where
 * any ship is.
 */
async function ownLogIn(text: Text, { options }: Context): Promise<Contents | undefined> {
  const names = new Set<string>();
  let mmsi: number | undefined;
  for await (const lines of text.lines()) {
    for (const line of lines) {
      const name = /[!$][A-Z]{2}([A-Z]{3}),/i.exec(line)?.[1]!.toUpperCase();
      if (name) names.add(name);
      if (name === 'VDO') mmsi ??= ownMmsiIn(sentenceIn(line, quietly));
    }
  }
  const hasOwnFixes = (names.has('RMC') || names.has('GGA')) && options.vessel && !options.mmsi;
  const isOwn = names.has('DOR') || (names.has('VDO') ? hasOwnFixes && !names.has('VDM') : !names.has('VDM'));
  return isOwn ? { names, mmsi } : undefined;
}

const ownMmsiIn = (sentence?: Sentence) =>
  sentence?.parts[2] === '1' ? decode(sentence.parts[5] ?? '', quietly)?.mmsi : undefined;

function vesselOf({ mmsi }: Contents, { options, fleet }: Context): string {
  const owner = mmsi ? fleet?.vessels.find((each) => Number(each.mmsi) === mmsi)?.vessel : undefined;
  const vessel = options.vessel ?? owner;
  if (vessel && vessel === (owner ?? vessel)) return vessel;
  const words = vessel
    ? {
        en: `is the log of ${owner}, whose MMSI ${mmsi} it gives as its own, and not of ${vessel}.`,
        zh: `是 ${owner}（MMSI ${mmsi}）的记录，不是 ${vessel} 的记录。`,
      }
    : { en: 'does not say which ship it was recorded on.', zh: '未说明记录来自哪艘船。' };
  throw new FormatError(words, { option: 'vessel' });
}

/** A recorded log of a ship's own sentences, read as `plimsoll feed` would have heard it. */
async function* readOwnLog(text: Text, contents: Contents, context: Context): AsyncGenerator<Reading> {
  const { options, fleet } = context;
  const vessel = vesselOf(contents, context);
  const watch = new Watch({
    vessel,
    every: options.every,
    sendEvery: 0,
    silence: options.silence,
    mapping: options.value,
    areasAt: await areasOf(vessel, fleet),
    drop: (reason) => context.drop(reason),
    unmatched: (sensor, caption) =>
      context.note(
        {
          en: `sensor "${sensor}"${caption ? ` (${caption})` : ''} is given no door here. Unless it has one on record, name its door.`,
          zh: `传感器“${sensor}”${caption ? `（${caption}）` : ''}未对应任何门。如记录中也没有，请指明对应的门。`,
        },
        { file: text.file },
        { option: 'value', heading: sensor, example: `${sensor}=DOOR` },
      ),
  });
  // Beside a receiver's dates, stamps whose zone is not given can be done without.
  const isDated = contents.names.has('RMC') || contents.names.has('ZDA');
  const stampIn = (sentence: Sentence) => {
    try {
      return stampOf(sentence, context);
    } catch (error) {
      if (!isDated) throw error;
      return undefined;
    }
  };
  let row = 0;
  const taken = () => watch.take().events.map((event) => ({ event, place: { file: text.file, row } }));
  for await (const lines of text.lines()) {
    for (const line of lines) {
      row += 1;
      const sentence = sentenceIn(line, context);
      if (sentence) watch.hear(sentence, stampIn(sentence));
      for (const reading of taken()) yield reading;
    }
  }
  watch.end();
  yield* taken();
  if (watch.memory.at === undefined)
    throw new FormatError({
      en: "has no times. It needs the receiver's RMC or ZDA sentences, or a time in each line or tag block.",
      zh: '没有时间。需要接收机的 RMC 或 ZDA 语句，或每行（或标签块）带有时间。',
    });
}
