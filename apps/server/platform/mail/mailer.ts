import { Injectable } from '@nestjs/common';
import type { Transporter } from 'nodemailer';
import { Settings } from '../settings.js';
import { type Email, htmlOf, textOf } from './layout.js';

/** The one way out for email. */
@Injectable()
export class Mailer {
  private transport?: Promise<Transporter>;

  constructor(private readonly settings: Settings) {}

  get isSetUp(): boolean {
    return Boolean(this.settings.env.SMTP_URL);
  }

  /** `id` is the same on every attempt, so that a mail system can drop a repeat. */
  async send(to: string, id: string, email: Email): Promise<void> {
    const { publicUrl, env } = this.settings;
    if (!env.SMTP_URL) throw new Error('SMTP_URL is not set');
    const transport = await (this.transport ??= transportTo(env.SMTP_URL));
    await transport.sendMail({
      from:
        env.PLIMSOLL_MAIL_FROM ??
        `Plimsoll <plimsoll@${env.PLIMSOLL_PUBLIC_URL ? new URL(publicUrl).hostname : 'localhost'}>`,
      to,
      messageId: `<${id}@plimsoll>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      subject: email.subject,
      text: textOf(email),
      html: htmlOf(email),
      attachments: email.attachments,
    });
  }
}

async function transportTo(url: string): Promise<Transporter> {
  const { createTransport } = await import('nodemailer');
  return createTransport({
    url,
    // A password never goes in clear, unless the address itself says requireTLS=false.
    requireTLS: new URL(url).username !== '',
    connectionTimeout: 15_000,
    greetingTimeout: 15_000,
    socketTimeout: 30_000,
  });
}
