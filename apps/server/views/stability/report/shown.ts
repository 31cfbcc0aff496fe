/** With no minus sign before a figure that rounds to nothing. */
export const shown = (value: number | null | undefined, decimals = 3): string =>
  typeof value === 'number' ? (Number(value.toFixed(decimals)) || 0).toFixed(decimals) : '-';

export type Figure = readonly [name: string, value: string];

/** Lists of named figures, side by side under their headings. */
export function sideBySide(
  lists: readonly (readonly [heading: string, figures: readonly Figure[]])[],
  width: number,
) {
  const each = width / lists.length;
  const length = Math.max(...lists.map(([, figures]) => figures.length));
  return [
    lists.flatMap(([heading]) => [
      [heading, each - 62, 'left'] as const,
      ['', 48] as const,
      ['', 14] as const,
    ]),
    Array.from({ length }, (_, row) => lists.flatMap(([, figures]) => [...(figures[row] ?? ['', '']), ''])),
  ] as const;
}
