import { Injectable } from '@nestjs/common';
import { Mailer } from '../../platform/mail/mailer.js';
import { Settings } from '../../platform/settings.js';
import type { Letter } from '../notices/letter.js';
import { compose } from './compose.js';
import { setbackOf } from './replies.js';
import { WeeklyReport } from './weekly-report.js';

@Injectable()
export class EmailSender {
  constructor(
    private readonly settings: Settings,
    private readonly mailer: Mailer,
    private readonly weekly: WeeklyReport,
  ) {}

  /** Until it is, email waits in the outbox. */
  get isSetUp(): boolean {
    return this.mailer.isSetUp;
  }

  async send(letter: Letter): Promise<void> {
    const { subscription, message } = letter;
    const site = this.settings.publicUrl;
    const email = message.type === 'report' ? await this.weekly.compose(letter, site) : compose(letter, site);
    await this.mailer
      .send(subscription.address, message.id, email)
      .catch((error: Error) => Promise.reject(setbackOf(error)));
  }
}
