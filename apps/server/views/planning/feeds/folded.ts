/** With the space that begins a continued line, the 75 that RFC 5545 allows (3.1). */
const MAX_OCTETS = 74;

const octetsOf = (point: number) => (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4);

/** Breaks long lines, never within a character. The library would take seconds over a large fleet's. */
export const folded = (text: string): string => text.split('\r\n').map(foldedLine).join('\r\n');

function foldedLine(line: string): string {
  const pieces = [];
  let start = 0;
  for (let at = 0, octets = 0; at < line.length;) {
    const size = octetsOf(line.codePointAt(at)!);
    if ((octets += size) > MAX_OCTETS) {
      pieces.push(line.slice(start, at));
      [start, octets] = [at, size];
    }
    at += size === 4 ? 2 : 1;
  }
  return [...pieces, line.slice(start)].join('\r\n ');
}
