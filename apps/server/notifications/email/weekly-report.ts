import { Injectable } from '@nestjs/common';
import { dayOf } from '#compliance';
import { speaking } from '#events';
import { Clock } from '../../platform/clock.js';
import type { Email, Item } from '../../platform/mail/layout.js';
import { fallingDue } from '../../views/planning/reports/falling-due.js';
import { FleetStanding } from '../../views/planning/reports/fleet-standing.js';
import { fleetStatus } from '../../views/planning/reports/fleet-status.js';
import { pdfOf, workbookOf } from '../../views/planning/reports/paper.js';
import { dueWithin, type Standing, statusNames, tallyOf } from '../../views/planning/reports/standing.js';
import type { Letter } from '../notices/letter.js';
import { readerOf } from '../subscriptions/subscription.entity.js';
import { closingOf } from './compose.js';

const DAYS_AHEAD = 90;

/** It is made as it leaves, so that one which waited for the mail server is not stale. */
@Injectable()
export class WeeklyReport {
  constructor(
    private readonly clock: Clock,
    private readonly standing: FleetStanding,
  ) {}

  async compose({ subscription, owner }: Letter, site: string): Promise<Email> {
    const { language } = subscription;
    const t = speaking(language);
    const now = this.clock.now();
    const fleet = await this.standing.of(readerOf(subscription, owner), now);
    const attachments = [];
    for (const paper of [fleetStatus(fleet, now), fallingDue(fleet, now, DAYS_AHEAD)]) {
      attachments.push(
        { filename: `${paper.fileName}.pdf`, content: await pdfOf(paper, language) },
        { filename: `${paper.fileName}.xlsx`, content: await workbookOf(paper, language) },
      );
    }
    const items = fleet.flatMap((ship) => itemOf(ship, language, site));
    const due = fleet.flatMap((ship) => dueWithin(DAYS_AHEAD, ship));
    const [overdue, booked] = [
      due.filter((each) => each.overdue).length,
      due.filter((each) => each.booked).length,
    ];
    const tally = tallyOf(fleet)[language];
    return {
      ...closingOf(language, items, site),
      subject: t(`Weekly fleet report, ${dayOf(now)}: ${tally}`, `船队周报 ${dayOf(now)}：${tally}`),
      intro: [
        t(`Your ships: ${tally}.`, `您的船舶：${tally}。`),
        t(
          `Deadlines within ${DAYS_AHEAD} days: ${due.length} (${overdue} overdue, ${booked} booked). Both reports are attached.`,
          `${DAYS_AHEAD} 天内到期 ${due.length} 项（已逾期 ${overdue} 项，已预约 ${booked} 项）。两份报告见附件。`,
        ),
      ],
      attachments,
    };
  }
}

/** A ship that needs something, by the worst of it. */
function itemOf({ summary, troubles }: Standing, language: 'en' | 'zh', site: string): Item | [] {
  const t = speaking(language);
  const [worst, ...others] = troubles;
  if (!worst) return [];
  const tone = worst.status === 'breach' || worst.status === 'due' ? worst.status : 'past';
  return {
    tone,
    label: statusNames[worst.status][language],
    ship: summary.name,
    title: worst.name[language],
    message: worst.message[language],
    when: worst.booked ? t(`Booked: ${worst.booked.en}`, `已预约：${worst.booked.zh}`) : '',
    reference: [
      summary.vessel,
      ...(others.length > 0 ? [t(`${others.length} more`, `另有 ${others.length} 项`)] : []),
    ].join(' · '),
    link: `${site}/vessels/${summary.vessel}`,
  };
}
