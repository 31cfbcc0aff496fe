import type { ConditionView } from '#api';
import { type Status, timeText } from '#compliance';
import { type Language, speaking, type Words } from '#events';
import { ALARM, CAUTION, FAINT, INK, Sheets } from '../../../platform/pdf/sheets.js';
import { writeCriteria, writeFigures } from './figures.js';
import { writeLevers, writeWeather } from './levers.js';
import { writeUnitWind } from './unit-wind.js';
import { writeStrength } from './strength.js';
import { writeTotals, writeWeights } from './weights.js';

/** Worst first. What cannot be judged is worse than what wants attention. */
const VERDICTS: readonly { status: Status; colour: string; word: Words; verdict: Words }[] = [
  {
    status: 'breach',
    colour: ALARM,
    word: { en: 'BREACH', zh: '违规' },
    verdict: { en: 'Verdict: DOES NOT COMPLY', zh: '结论：不符合要求' },
  },
  {
    status: 'unknown',
    colour: CAUTION,
    word: { en: 'UNKNOWN', zh: '不明' },
    verdict: { en: 'Verdict: NOT SHOWN TO COMPLY', zh: '结论：无法确认符合要求' },
  },
  {
    status: 'due',
    colour: CAUTION,
    word: { en: 'DUE', zh: '待办' },
    verdict: { en: 'Verdict: NEEDS ATTENTION', zh: '结论：有待处理的事项' },
  },
];

/** What IS Code B/4.1.4 asks a printed condition to show, with the verdict and warnings first. */
export async function writeConditionReport(view: ConditionView, language: Language): Promise<Buffer> {
  const { vessel, name, at, program, condition } = view;
  const t = speaking(language);
  const when = timeText(Date.parse(at));
  const sheets = new Sheets(
    `${name} (${vessel}) · ${t(`condition at ${when}`, `${when} 的工况`)} · ${program}`,
    language,
  );
  sheets.heading(t(`Loading condition: ${name} (${vessel})`, `装载工况：${name}（${vessel}）`), 16);
  const changed = condition.changedAt && timeText(Date.parse(condition.changedAt));
  const { reference, approvedOn } = condition;
  sheets.paragraph(
    [
      t(`As at ${when}.`, `截至 ${when}。`),
      changed && t(`The loading last changed at ${changed}.`, `装载最近变动于 ${changed}。`),
      t(
        `Stability booklet${reference ? ` "${reference}",` : ''} approved on ${approvedOn}.`,
        `稳性手册${reference ? `“${reference}”` : ''}批准于 ${approvedOn}。`,
      ),
      t(
        `Calculated by ${program}, which is not an approved stability instrument.`,
        `由 ${program} 计算，该程序并非经认可的稳性仪。`,
      ),
    ]
      .filter(Boolean)
      .join(t(' ', '')),
    FAINT,
  );
  writeVerdict(sheets, view);
  const hasFigures = !condition.obstacle || condition.indicative;
  if (hasFigures) {
    await writeFigures(sheets, condition);
    await writeCriteria(sheets, condition);
  }
  await writeTotals(sheets, condition);
  if (hasFigures) {
    await writeLevers(sheets, condition);
    await writeWeather(sheets, condition);
    await writeUnitWind(sheets, condition);
    await writeStrength(sheets, condition);
  }
  await writeWeights(sheets, condition);
  writeSignatures(sheets);
  return sheets.finish();
}

function writeVerdict(sheets: Sheets, { condition, findings }: ConditionView): void {
  const { t, say, doc } = sheets;
  const { obstacle, strength } = condition;
  const worst = VERDICTS.find(({ status }) => findings.some((finding) => finding.status === status));
  const met = obstacle
    ? t('Verdict: her reported results are within her limits', '结论：所报告的计算结果在限值之内')
    : strength.note
      ? t('Verdict: every stability criterion is met', '结论：各项稳性衡准均满足')
      : t('Verdict: every criterion of stability and strength is met', '结论：各项稳性与强度衡准均满足');
  const verdict = worst ? say(worst.verdict) : met;
  sheets.styled(verdict, 13, { bold: true, colour: worst?.colour }).text(verdict, sheets.left, doc.y + 6);
  doc.y += 4;
  // One that only repeats another's trouble needs no line.
  const own = findings.filter(({ cause }) => !findings.some(({ rule }) => rule === cause?.rule));
  const said: string[] = [];
  for (const { status, colour, word } of VERDICTS) {
    const messages = own
      .filter((each) => each.status === status)
      .map((each) => t(each.message, each.messageZh));
    for (const message of new Set(messages))
      sheets.paragraph(`${say(word)}${t(': ', '：')}${message}`, colour);
    said.push(...messages);
  }
  for (const note of [obstacle, strength.note])
    if (note && !said.some((message) => message.includes(say(note)))) sheets.paragraph(say(note));
  if (strength.source === 'reported' || (obstacle && !worst)) {
    for (const { status, message, messageZh } of own)
      if (status === 'ok') sheets.paragraph(t(message, messageZh), FAINT);
  }
}

function writeSignatures(sheets: Sheets): void {
  const { t, doc } = sheets;
  sheets.reserve(60);
  const [y, each] = [doc.y + 40, sheets.width / 3];
  const signers = [
    t('Prepared by (name, rank, signature)', '编制人（姓名、职务、签名）'),
    t('Master (name, signature)', '船长（姓名、签名）'),
    t('Place, date and time', '地点、日期和时间'),
  ];
  signers.forEach((signer, at) => {
    const x = sheets.left + at * each;
    doc
      .moveTo(x, y)
      .lineTo(x + each - 24, y)
      .lineWidth(0.5)
      .stroke(INK);
    sheets.styled(signer, 8, { colour: FAINT }).text(signer, x, y + 3, { lineBreak: false });
  });
}
