export type Tone = 'breach' | 'due' | 'past' | 'good';

export interface Item {
  readonly tone: Tone;
  readonly label: string;
  readonly ship: string;
  readonly title: string;
  readonly message: string;
  readonly when: string;
  readonly reference: string;
  readonly link: string;
}

/** An email as plain text throughout. Only `htmlOf` makes markup, and it escapes everything. */
export interface Email {
  readonly language: string;
  readonly subject: string;
  readonly intro: readonly string[];
  readonly items?: readonly Item[];
  readonly linkLabel?: string;
  readonly footer: readonly string[];
  readonly attachments?: { filename: string; content: string | Buffer }[];
  /** One thing to do, after the introduction. */
  readonly button?: { readonly label: string; readonly link: string };
}

export function textOf({ intro, button, items = [], footer }: Email): string {
  const blocks = items.map(({ label, ship, title, message, when, reference, link }) =>
    [`${label.toUpperCase()}: ${ship}`, title, message, when, reference, link].filter(Boolean).join('\n'),
  );
  return `${[...intro, ...(button ? [button.link] : []), ...blocks, ...footer].join('\n\n')}\n`;
}

const escape = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const colours: Record<Tone, string> = { breach: '#b3261e', due: '#8a5a00', past: '#5b6470', good: '#1b6e3c' };

const paragraph = (text: string, style = '') =>
  text && `<p style="margin:0 0 8px;${style}">${escape(text)}</p>`;

const BUTTON =
  'display:inline-block;margin:8px 0 16px;padding:10px 18px;border-radius:6px;background:#0b57a4;color:#fff;font-weight:600;text-decoration:none';

const QUIET = 'font-size:13px;color:#5b6470';

/** One narrow column with inline styles, which is what phones' mail programs can all show. */
export function htmlOf({ language, intro, button, items = [], linkLabel = '', footer }: Email): string {
  const cards = items.map(
    ({ tone, label, ship, title, message, when, reference, link }) =>
      `<div style="margin:16px 0;padding:4px 0 4px 14px;border-left:4px solid ${colours[tone]}">` +
      paragraph(label, `margin:0;font-size:14px;font-weight:700;color:${colours[tone]}`) +
      paragraph(ship, 'margin:0;font-size:20px;font-weight:700') +
      paragraph(title, 'font-weight:600') +
      paragraph(message) +
      paragraph(when, 'font-weight:600') +
      paragraph(reference, QUIET) +
      `<a href="${escape(link)}" style="display:inline-block;padding:8px 0;color:#0b57a4">${escape(linkLabel)}</a></div>`,
  );
  return (
    `<!doctype html><html lang="${escape(language)}"><head><meta charset="utf-8">` +
    '<meta name="viewport" content="width=device-width,initial-scale=1"></head><body style="margin:0;background:#fff">' +
    '<div style="max-width:560px;margin:0 auto;padding:16px;font:16px/1.45 system-ui,sans-serif;color:#1a1f26;overflow-wrap:anywhere">' +
    [
      ...intro.map((text) => paragraph(text)),
      ...(button ? [`<a href="${escape(button.link)}" style="${BUTTON}">${escape(button.label)}</a>`] : []),
      ...cards,
      ...footer.map((text) => paragraph(text, QUIET)),
    ].join('\n') +
    '</div></body></html>'
  );
}
