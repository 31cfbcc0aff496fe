import type { ImportRemark } from '#api';
import { t } from '../lib/words.js';

type Place = Pick<ImportRemark, 'file' | 'sheet' | 'row' | 'column'>;

export const placeText = ({ file, sheet, row, column }: Place, withFile: boolean): string =>
  [
    withFile && file,
    sheet,
    row && t(`row ${row}`, `第 ${row} 行`),
    column && t(`column ${column}`, `${column} 列`),
  ]
    .filter(Boolean)
    .join(t(', ', '，'));

/** Messages are worded to follow their place, so one that has none follows the file. */
export const remarkText = (remark: ImportRemark, withFile: boolean): string =>
  [placeText(remark, withFile) || remark.file, t(remark.message, remark.messageZh ?? remark.message)]
    .filter(Boolean)
    .join(t(': ', '：'));
