/**
 * China domestic rules 2020, tables 9/4.3.5.3 (class 2) and 4.3.5.4 (class 3), by category of space from 1 to 11.
 * A bulkhead's row starts on the diagonal. A deck's row is the space below, and its column the space above.
 *
 * A number is an "A" rating, B is B-0, `*` is steel, and `-` is nothing. `60/0n` is where the letter holds:
 * s sprinklers (note d), r no open ro-ro space (g), and n one of the notes a, b, c, f, k and p.
 */
const TABLES = {
  2: {
    bulkhead: `
      0/Bn 0    60   0    15   60   15   60    60   *  60
           C    B    0/Bn B    60   0    0     0    *  30
                C    0/Bn B    60   0    0     0    *  15
                     0/Bn 0/Bn 60   0    0     0    *  30
                          C    60   0    0     0    *  0
                               *    0    60/0r 60   *  60
                                    0/-n 0     0    *  0
                                         *     0    *  0
                                               0/-n *  30
                                                    -  0
                                                       30`,
    deck: `
      0  0  0  0  0  60    0     0      0  *  60
      0  *  *  0  *  60    0     0      0  *  30
      60 0  *  0  *  60    0     0      0  *  15
      0  0  0  *  0  60    0     0      0  *  30
      15 0  0  0  *  60    0     0      0  *  0
      60 60 60 60 60 *     60/0n 60/30r 60 *  60
      15 0  0  0  0  0     *     0      0  *  0
      60 0  0  0  0  60/0r 0     *      0  *  0
      60 0  0  0  0  60    0     0      0  *  30
      *  *  *  *  *  *     *     *      *  *  0
      60 30 15 30 0  60    0     0      30 0  30`,
  },
  3: {
    bulkhead: `
      0/Bn 0  15 0    15   30/15n 15 30    30    *  30
           C  B  0/Bn B    30/15n 0  0     15/0s *  15/0s
              C  0/Bn B    30/15n 0  0     15/0s *  15/0s
                 0/Bn 0/Bn 30/15n 0  0     15/0s *  15/0s
                      C    0      *  *     0     *  0
                           *      0  30/0r 30    *  30
                                  *  *     0     *  0
                                     *     *     *  0
                                           */-n  *  15
                                                 -  0
                                                    0`,
    deck: `
      0      0      0      0      0  30/15n 0 0      0  * 15
      0      *      *      0      *  30/15n 0 0      0  * 15/0s
      15     0      *      0      *  30/15n 0 0      0  * 15/0s
      0      0      0      *      0  30/15n 0 0      0  * 15/0s
      15     0      0      0      *  15     0 0      0  * 0
      30/15n 30/15n 30/15n 30/15n 15 *      0 30/15r 30 * 30
      15     0      0      0      0  0      * 0      0  * 0
      30     0      0      0      0  30/0r  0 *      0  * 0
      30     15/0s  15/0s  15/0s  0  15/0n  0 0      *  * 15
      *      *      *      *      *  *      * *      *  * 0
      30     15/0s  15/0s  15/0s  0  15     0 0      15 0 0`,
  },
};

const NAMES: Record<string, string> = { C: 'C', B: 'B-0', '*': 'steel', '-': 'none' };

/** The rating that a table asks for between two categories. */
export function tabled(
  shipClass: 2 | 3,
  kind: 'bulkhead' | 'deck',
  categories: readonly number[],
  holds: Readonly<Record<string, boolean | undefined>>,
): string {
  const [row, column] = (kind === 'deck' ? categories : categories.toSorted((a, b) => a - b)) as [
    number,
    number,
  ];
  const cells = TABLES[shipClass][kind].trim().split('\n')[row - 1]!.trim().split(/ +/);
  const [usual, eased] = cells[column - (kind === 'deck' ? 1 : row)]!.split('/') as [string, string?];
  const cell = eased && holds[eased.at(-1)!] ? eased.slice(0, -1) : usual;
  return NAMES[cell] ?? `A-${cell}`;
}
