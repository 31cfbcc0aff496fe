import type { Remedy } from './cells/fault.js';

const MAX_CHOICES = 6;

const forShell = (value: string) =>
  /^[\w:+./=-]+$/.test(value) ? value : `'${value.replaceAll("'", `'\\''`)}'`;

/** A message for the command line, which ends with the flag that would settle it. */
export function withFlag(message: string, remedy?: Remedy): string {
  if (!remedy) return message;
  const { option, choices = [], example } = remedy;
  const flag = `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  const values = choices.slice(0, MAX_CHOICES).map(({ value }) => {
    return `${forShell(value)}${value.endsWith('=') ? ' to leave it out' : ''}`;
  });
  const advice =
    example === undefined && values.length > 0 && choices.length <= MAX_CHOICES
      ? `${flag} ${values.join(' or ')}`
      : [flag, example === undefined ? values[0] : forShell(example)].filter(Boolean).join(', such as ');
  return `${message.replace(/\.?$/, '.')} Give ${advice}.`;
}
