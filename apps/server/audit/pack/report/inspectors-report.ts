import type { Extent, WorkView } from '#api';
import type { Language } from '#events';
import type { Checkpoint } from '#ledger';
import { CAUTION, FAINT, Sheets } from '../../../platform/pdf/sheets.js';
import { type Dossier, LATE_AFTER_HOURS } from '../dossier.js';
import { certificates } from './certificates.js';
import { fuel } from './fuel.js';
import { operations } from './operations.js';
import { plannedWork } from './planned-work.js';
import { record } from './record.js';
import type { Section } from './section.js';
import { breaches, openMatters, setAside } from './standing.js';
import { upkeep } from './upkeep.js';
import { statusWords, time, type Wording, wordingOf } from './wording.js';

/** What the report was made from, by which it can be matched with an audit pack. */
export interface Seal {
  readonly checkpoint: Checkpoint;
  readonly fingerprint: string;
}

/** In the order of an inspection: papers first, then what is open, then the records. */
export async function writeInspectorsReport(
  dossier: Dossier,
  seal: Seal,
  { language, extent, work }: { language: Language; extent: Extent; work: readonly WorkView[] },
): Promise<Buffer> {
  const wording = wordingOf(dossier, language);
  const { t } = wording;
  const isWhole = extent !== 'certificates';
  const title = isWhole
    ? t('Report for an inspector', '检查报告')
    : t('Certificates and surveys', '证书与检验');
  const sheets = new Sheets(`${dossier.ship.name} · ${title} · ${time(dossier.report.at)} UTC`, language);
  writeHead(sheets, dossier, wording, isWhole);

  const [register, surveys] = certificates(dossier, wording) as [Section, Section];
  const of = (...parts: (typeof setAside)[]) => parts.flatMap((part) => part(dossier, wording));
  const sections = isWhole
    ? [
        register,
        ...of(setAside, openMatters),
        ...plannedWork(work, wording),
        surveys,
        ...of(upkeep, operations, fuel, breaches, record),
      ]
    : [register, surveys];
  for (const { title, about, columns, rows, notes, shown } of sections) {
    if (rows.length === 0) continue;
    const [some = 0, all = 0] = [shown?.items.length, shown?.total];
    const cut = all > some ? t(` (latest ${some} of ${all})`, `（共 ${all} 项，列出最近 ${some} 项）`) : '';
    sheets.heading(title + cut, 12, 90);
    if (about) sheets.paragraph(about, FAINT);
    await sheets.table(columns, rows, (place) => notes?.[place] ?? '');
  }
  const empty = sections.filter(({ rows }) => rows.length === 0).map((section) => section.title);
  if (empty.length > 0) {
    sheets.heading(t('Nothing on record', '无记录的部分'), 12, 50);
    sheets.paragraph(wording.clauses(...empty));
  }
  writeKey(sheets, seal);
  return sheets.finish();
}

function writeHead(
  sheets: Sheets,
  { ship, report, findings, restores, firstRecordedAt }: Dossier,
  wording: Wording,
  isWhole: boolean,
): void {
  const { t, say, label, language } = wording;
  const flag = new Intl.DisplayNames(language, { type: 'region' }).of(ship.flag);
  sheets.heading(ship.name, 20);
  const particulars = [
    `${/^\d/.test(report.vessel) ? 'IMO ' : ''}${report.vessel}`,
    label(ship.type, 'type'),
    t(`flag: ${flag}`, `船旗：${flag}`),
    t(`${ship.grossTonnage} GT`, `${ship.grossTonnage} 总吨`),
    ship.keelLaidOn
      ? t(`keel laid ${ship.keelLaidOn}`, `${ship.keelLaidOn} 安放龙骨`)
      : t(`built ${ship.builtYear ?? ship.deliveredOn}`, `${ship.builtYear ?? ship.deliveredOn} 建成`),
    ship.manager,
  ];
  sheets.paragraph(particulars.filter(Boolean).join(' · '));

  const counts = Object.entries(statusWords).map(
    ([status, words]) =>
      `${say(words).toLowerCase()} ${findings.filter((each) => each.status === status).length}`,
  );
  if (report.setAside.length > 0) counts.push(`${t('set aside', '已搁置')} ${report.setAside.length}`);
  const standing = !report.status
    ? t('no longer in the fleet', '已退出船队')
    : isWhole
      ? counts.join(' · ')
      : t(
          'certificates and surveys only. This says nothing of her other records.',
          '仅含证书与检验，不涉及该船的其他记录。',
        );
  sheets.paragraph(wording.named(t(`At ${time(report.at)} UTC`, `截至 ${time(report.at)} UTC`), standing));
  const [start, first] = [ship.recordStartsAt, firstRecordedAt].map((at) => at.slice(0, 10));
  sheets.paragraph(
    t(
      `Her record starts on ${start}, and its first entry was made on ${first}. Anything before either day was copied from other records, and may be incomplete.`,
      `本船记录自 ${start} 起，首条记录于 ${first} 录入。早于其中任一日期的内容转录自其他记录，可能不完整。`,
    ),
  );
  for (const restore of restores) {
    const [at, madeAt] = [time(restore.at), time(restore.backupMadeAt)];
    sheets.paragraph(
      t(
        `Restored at ${at} UTC from a backup of ${madeAt} UTC. What was recorded in between is missing unless it was sent again.`,
        `系统于 ${at} UTC 从 ${madeAt} UTC 的备份恢复。其间录入的内容，除已重新发送者外，均已缺失。`,
      ),
      CAUTION,
    );
  }
}

function writeKey(sheets: Sheets, { checkpoint, fingerprint }: Seal): void {
  const { t } = sheets;
  const root = checkpoint.root.toString('base64');
  sheets.heading(t('Reading and checking this report', '如何阅读和验证本报告'), 12, 110);
  sheets.paragraph(
    t(
      `#12 is entry 12 of her log, and line 12 of events.jsonl in the audit pack. A paper stands under its own date, and "entered" says when it was typed. LATE: recorded more than ${LATE_AFTER_HOURS} hours after the event. CORRECTED: changed by a later entry; the first wording stays in the log. Only entries marked "verified" stand verified by the master.`,
      `#12 指日志第 12 条，即审计包中 events.jsonl 的第 12 行。证书和报告按其自身日期列出，“录入”为输入系统的日期。“迟记”指事发 ${LATE_AFTER_HOURS} 小时后才记录。“已更正”指经后续记录修改，原文仍保留在日志中。只有标明“已核签”的记录经船长核签。`,
    ),
    FAINT,
  );
  sheets.paragraph(
    t(
      `It was made from ${checkpoint.size} entries, with root hash ${root}, signed by key ${fingerprint}. A PDF alone proves nothing: ask for the audit pack, and run "plimsoll verify PACK --key KEY" with a key that you got by another way. That shows that the record is as it was signed, not that it is true. This is not a flag-approved record book.`,
      `本报告依据 ${checkpoint.size} 条记录生成，根散列值 ${root}，签名密钥 ${fingerprint}。仅凭 PDF 不足为证：请索取审计包，并用另行取得的公钥运行“plimsoll verify PACK --key KEY”。验证只表明记录与签名时一致，不表明其内容属实。本报告不是经船旗国认可的记录簿。`,
    ),
    FAINT,
  );
}
