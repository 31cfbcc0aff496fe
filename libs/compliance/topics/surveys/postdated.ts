import { type Entry, paperNamed, serviceNamed, type Words } from '#events';
import { type ByName, type Day, dayOf, fold, rule, without } from '../../engine/index.js';
import { isPostdated } from './days.js';
import { bottomName } from './upkeep/bottom.js';
import { about, nameOf } from './words.js';

interface Postdated {
  readonly name: Words;
  readonly completedOn: Day;
  readonly loggedOn: Day;
  readonly entry: string;
}

type Work = Entry<'survey.completed' | 'bottom.inspected' | 'service.completed'>;

function note(all: ByName<Postdated>, entry: Work, subject: string, name: Words): ByName<Postdated> {
  if (!isPostdated(entry)) return without(all, subject);
  const { id, at, data } = entry;
  return { ...all, [subject]: { name, completedOn: data.completedOn, loggedOn: dayOf(at), entry: id } };
}

export const postdatedWork = fold<ByName<Postdated>>({
  name: 'postdated-work',
  initial: {},
  on: {
    'survey.completed': (all, entry) => {
      const { certificate } = paperNamed(entry.data.certificate);
      return note(all, entry, certificate, nameOf('certificate', certificate));
    },
    'service.completed': (all, entry) => {
      const { service } = serviceNamed(entry.data.service);
      return note(all, entry, service, nameOf('service', service));
    },
    'bottom.inspected': (all, entry) => note(all, entry, 'bottom', bottomName),
  },
});

export const surveyDate = rule({
  id: 'survey.date',
  subjectField: 'certificate',
  title: { en: 'Work dated after its entry', zh: '完成日期晚于记录时间' },
  citation: 'Record keeping',
  test: 'A survey, bottom inspection or service whose `completedOn` is later than its own entry, in any time zone, has not been done. It counts for nothing, and is `unknown` here.',
  reach: 'It stands until the entry is amended or voided, or the same work is recorded with a true date.',
  assess: ({ read }) =>
    Object.entries(read(postdatedWork)).map(([subject, { name, completedOn, loggedOn, entry }]) => ({
      subject,
      status: 'unknown' as const,
      message: about(name, {
        en: `an entry of ${loggedOn} says that work was completed on ${completedOn}, so it is not counted. Void it if that is a booking, or amend its date.`,
        zh: `${loggedOn} 的记录称工作于 ${completedOn} 完成，故未予计入。如仅为预约，请作废该记录；否则请更正日期。`,
      }),
      values: { completedOn, loggedOn },
      evidence: [entry],
      actions: [
        { type: 'entry.voided' as const, data: { target: entry } },
        { type: 'entry.amended' as const, data: { target: entry } },
      ],
    })),
});
