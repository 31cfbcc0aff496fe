import { Setback } from '../notices/setback.js';

interface SmtpError extends NodeJS.ErrnoException {
  readonly command?: string;
  readonly responseCode?: number;
}

const ABOUT_THE_MESSAGE = ['MAIL FROM', 'RCPT TO', 'DATA'];
const SIGN_IN_FIRST = 530;

/** A 5xx is final (RFC 5321, 4.2.1), unless it is about our settings: once those are mended the mail should go. */
export function setbackOf(error: SmtpError): Setback {
  const { command = '', responseCode = 0, message } = error;
  if (command === 'STARTTLS' && responseCode >= 500) {
    return new Setback(
      `The mail server offers no STARTTLS, so the password was not sent. Use smtps:// in SMTP_URL, or on a trusted network add ?requireTLS=false. ${message}`,
    );
  }
  const final = responseCode >= 500 && responseCode !== SIGN_IN_FIRST && ABOUT_THE_MESSAGE.includes(command);
  return final ? new Setback(message, { never: 'this' }) : Setback.from(error);
}
