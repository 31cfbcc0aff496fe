import { Injectable } from '@nestjs/common';
import { createTransport, type Transporter } from 'nodemailer';
import { Settings } from '../../platform/settings.js';
import type { Letter } from '../notices/letter.js';
import { compose } from './compose.js';
import { htmlOf, textOf } from './layout.js';
import { setbackOf } from './replies.js';

@Injectable()
export class EmailSender {
  private readonly transport?: Transporter;

  constructor(private readonly settings: Settings) {
    const url = settings.env.SMTP_URL;
    if (url)
      this.transport = createTransport({
        url,
        // A password never goes in clear, unless the address itself says requireTLS=false.
        requireTLS: new URL(url).username !== '',
        connectionTimeout: 15_000,
        greetingTimeout: 15_000,
        socketTimeout: 30_000,
      });
  }

  /** Until it is, email waits in the outbox. */
  get isSetUp(): boolean {
    return this.transport !== undefined;
  }

  async send(letter: Letter): Promise<void> {
    if (!this.transport) throw new Error('SMTP_URL is not set');
    const { publicUrl, env } = this.settings;
    const email = compose(letter, publicUrl);
    await this.transport
      .sendMail({
        from:
          env.PLIMSOLL_MAIL_FROM ??
          `Plimsoll <plimsoll@${env.PLIMSOLL_PUBLIC_URL ? new URL(publicUrl).hostname : 'localhost'}>`,
        to: letter.subscription.address,
        // The same on every attempt, so that a mail system can drop a repeat.
        messageId: `<${letter.message.id}@plimsoll>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
        subject: email.subject,
        text: textOf(email),
        html: htmlOf(email),
        attachments: email.attachments,
      })
      .catch((error: Error) => Promise.reject(setbackOf(error)));
  }
}
