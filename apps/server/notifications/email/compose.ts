import type { AlertNotice, DeliveryFailure, Digest } from '#api';
import { DAY, type Day, dayOf, type Finding, lastDayOf, rulebook, startOf, timeText } from '#compliance';
import { type Language, speaking, type Words } from '#events';
import type { Email, Item, Tone } from '../../platform/mail/layout.js';
import type { Letter } from '../notices/letter.js';
import type { AnyNotice } from '../notices/notice.js';
import { workItem } from './booked-work.js';
import { correctedIn } from './corrected.js';

/** An import of years can bring hundreds; the console has the rest. */
const MAX_ITEMS = 30;

const urgency: Tone[] = ['breach', 'due', 'past', 'good'];

type Say = (en: string, zh: string) => string;

/** What every subscriber's email has: as many items as fit, and where to change the subscription. */
export function closingOf(
  language: Language,
  all: readonly Item[],
  site: string,
): Omit<Email, 'subject' | 'intro'> {
  const say = speaking(language);
  const more = all.length - MAX_ITEMS;
  const footer = [
    ...(more > 0 ? [say(`${more} more are in the console.`, `另有 ${more} 项，请在控制台查看。`)] : []),
    say(
      `Times are UTC. To change what you are sent, go to ${site}/settings`,
      `时间均为 UTC。如需更改订阅，请访问 ${site}/settings`,
    ),
  ];
  return {
    language,
    items: all.slice(0, MAX_ITEMS),
    footer,
    linkLabel: say('Open in Plimsoll', '在 Plimsoll 中打开'),
  };
}

/** Words a letter for a person: the most urgent thing first, and in the subject. */
export function compose({ subscription: { language }, message, notices }: Letter, site: string): Email {
  const say = speaking(language);
  const all = notices
    .map((notice) => itemOf(notice, say, site, dayOf(message.createdAt.getTime())))
    .sort((a, b) => urgency.indexOf(a.tone) - urgency.indexOf(b.tone));
  const common = closingOf(language, all, site);

  if (message.digest)
    return { ...common, ...digestOf(message.digest, dayOf(message.createdAt.getTime()), say) };
  if (message.failure) return { ...common, ...failureOf(message.failure, say, site) };
  const [first] = all;
  if (!first) {
    const intro = [say('Email from Plimsoll reaches this address.', '此邮箱可以收到 Plimsoll 的邮件。')];
    return { ...common, subject: say('Plimsoll: test message', 'Plimsoll：测试邮件'), intro };
  }
  const others = all.length > 1 ? say(` (and ${all.length - 1} more)`, `（另有 ${all.length - 1} 项）`) : '';
  return { ...common, subject: `${first.label}: ${first.ship}, ${first.title}${others}`, intro: [] };
}

function digestOf(
  { vessels }: Digest,
  day: string,
  say: Say,
): Pick<Email, 'subject' | 'intro' | 'attachments'> {
  const count = (status: string) => vessels.filter((vessel) => vessel.status === status).length;
  const [breach, due, unknown] = [count('breach'), count('due'), count('unknown')];
  const standing = say(
    `${breach} in breach, ${due} due, ${unknown} unknown`,
    `${breach} 艘违规，${due} 艘待办，${unknown} 艘不明`,
  );
  const names = vessels
    .filter(({ status }) => status === 'breach')
    .slice(0, MAX_ITEMS)
    .map(({ name }) => name);
  return {
    subject: say(`Fleet digest, ${day}: ${standing}`, `船队日报 ${day}：${standing}`),
    intro: [
      say(`Of ${vessels.length} ships: ${standing}.`, `共 ${vessels.length} 艘船：${standing}。`),
      ...(names.length > 0
        ? [say(`In breach: ${names.join(', ')}.`, `违规船舶：${names.join('、')}。`)]
        : []),
      say(
        "Keep this email. Its attachment holds a signed checkpoint of each ship's log, against which any later change can be proved.",
        '请保留本邮件。附件为各船记录的签名检查点，可据此证明日后的任何改动。',
      ),
    ],
    attachments: [
      {
        filename: `checkpoints-${day}.txt`,
        content: vessels.flatMap(({ checkpoint }) => checkpoint ?? []).join('\n'),
      },
    ],
  };
}

function failureOf(
  { to, error, gone }: DeliveryFailure,
  say: Say,
  site: string,
): Pick<Email, 'subject' | 'intro'> {
  return {
    subject: say(`Plimsoll: messages are not reaching ${to}`, `Plimsoll：消息无法送达 ${to}`),
    intro: [
      say(`A message to ${to} was given up on: ${error}`, `发往 ${to} 的消息已放弃投递：${error}`),
      gone
        ? say(
            'Nothing more is sent there until you test it or retry a message.',
            '在您发送测试或重试消息之前，不再向其发送。',
          )
        : say('Whoever relies on that address may be missing alerts.', '依赖该地址的人员可能收不到警报。'),
      say(
        `Put the cause right, then retry the dead messages at ${site}/settings`,
        `请排除原因，然后在 ${site}/settings 重试未送达的消息`,
      ),
    ],
  };
}

function itemOf(notice: AnyNotice, say: Say, site: string, today: Day): Item {
  if (notice.type === 'work') return workItem(notice, say, site);
  const finding = notice.type === 'reminder' ? notice.reminder : notice.alert;
  const common = {
    ship: notice.vesselName,
    title: titleOf(finding, ({ en, zh }) => say(en, zh)),
    message: say(finding.message, finding.messageZh),
    reference: `${notice.vessel} · ${finding.citation}`,
  };
  if (notice.type !== 'reminder')
    return {
      ...common,
      ...standingOf(notice, say),
      ...correctedIn(notice, say),
      link: `${site}/alerts/${notice.alert.id}`,
    };
  const { closesOn, daysBefore } = notice.reminder;
  const left = Math.max(0, (startOf(closesOn) - startOf(today)) / DAY);
  const when =
    daysBefore === null
      ? say('It can be done from now.', '现在即可办理。')
      : say(`Days left after ${today}: ${left}.`, `${today} 之后还剩 ${left} 天。`);
  return {
    ...common,
    tone: 'due',
    label: say(`Due by ${closesOn}`, `限 ${closesOn} 前`),
    when: notice.booked
      ? `${when} ${say(`Booked: ${notice.booked.en}.`, `已预约：${notice.booked.zh}。`)}`
      : when,
    link: `${site}/vessels/${notice.vessel}`,
  };
}

function titleOf(finding: Pick<Finding, 'rule' | 'subject'>, pick: (words: Words) => string): string {
  const { title, about } = rulebook.namesOf(finding);
  return about ? `${pick(title)} · ${pick(about)}` : pick(title);
}

function standingOf({ type, alert }: AlertNotice, say: Say): Pick<Item, 'tone' | 'label' | 'when'> {
  const time = (iso: string) => timeText(Date.parse(iso));
  const latest = alert.breaches.at(-1);
  const since = time(latest?.since ?? alert.breachSince ?? alert.since);
  if (type === 'alert.withdrawn') {
    const when = say(
      'Later entries show that this never happened. Nothing is needed.',
      '后续记录表明此事并未发生，无需处理。',
    );
    return { tone: 'good', label: say('Withdrawn', '已撤回'), when };
  }
  if (alert.until) {
    const [until, earlier] = [time(latest?.until ?? alert.until), alert.breaches.length - 1];
    const span = say(
      `In breach from ${since} to ${until}.${earlier > 0 ? ` Earlier periods: ${earlier}.` : ''}`,
      `违规时段：${since} 至 ${until}。${earlier > 0 ? `此前另有 ${earlier} 段。` : ''}`,
    );
    return type === 'alert.resolved'
      ? { tone: 'good', label: say('Resolved', '已解决'), when: span }
      : {
          tone: 'past',
          label: say('Past breach', '曾经违规'),
          when: `${span} ${say('Review it, and acknowledge it.', '请核查并确认。')}`,
        };
  }
  if (alert.status === 'due') {
    const { deadline } = alert;
    const lastDay = deadline && Date.parse(deadline) % DAY === 0 && lastDayOf({ deadline, values: {} });
    const when = lastDay
      ? say(`The last day is ${lastDay}.`, `最后期限为 ${lastDay}。`)
      : deadline
        ? say(`Act before ${time(deadline)}.`, `请在 ${time(deadline)} 前处理。`)
        : say('Act soon.', '请尽快处理。');
    return {
      tone: 'due',
      label: type === 'alert.lowered' ? say('Due, not a breach', '待办，并非违规') : say('Due', '待办'),
      when,
    };
  }
  return {
    tone: 'breach',
    label:
      type === 'alert.unacknowledged' ? say('Unacknowledged breach', '违规未确认') : say('Breach', '违规'),
    when: say(`Since ${since}. Act now, and acknowledge it.`, `自 ${since} 起。请立即处理并确认。`),
  };
}
