import { FormatError, readCoordinate, readNumber, unitOfField } from '#formats';
import { t } from '../lib/words.js';

export const isFigure = ({ type }: { type?: string }) => type === 'number' || type === 'integer';

function degreesAndMinutes(degrees: number, axis: 'lat' | 'lon'): string {
  const tenths = Math.round(Math.abs(degrees) * 600);
  const sides =
    axis === 'lat' ? [t('north', '北纬'), t('south', '南纬')] : [t('east', '东经'), t('west', '西经')];
  const angle = `${Math.floor(tenths / 600)}°${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}′`;
  const side = sides[Number(degrees < 0)]!;
  return t(`${angle} ${side}`, `${side} ${angle}`);
}

interface Figure {
  readonly value?: number;
  /** What it was taken to mean, where that is not plain from the text. */
  readonly understood?: string;
  readonly fault?: string;
}

/** Reads a field as the importer reads a cell, so that `75.5W`, `850,5` and `900 ppm` mean what they say. */
export function readFigure(text: string, field: string, maximum?: number): Figure {
  try {
    if (field === 'lat' || field === 'lon') {
      const value = readCoordinate(text, field);
      return { value, understood: degreesAndMinutes(value, field) };
    }
    const value = readNumber(text, { pointByDefault: true, unit: unitOfField(field), maximum });
    const plain =
      String(value) ===
      text
        .trim()
        .replace(/(\.\d*?)0+$/, '$1')
        .replace(/\.$/, '');
    // 1.250 is read as one and a quarter, which not everybody means by it.
    const doubtful = /^[1-9]\d{0,2}\.\d\d0$/.test(text.trim());
    return { value, understood: plain && !doubtful ? undefined : t(`Read as ${value}`, `识别为 ${value}`) };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    if (error.remedy?.option !== 'decimal')
      return { fault: t(error.message, error.messageZh ?? error.message) };
    const [whole, decimal] = [text.replace(',', ''), text.replace(',', '.')];
    return {
      fault: t(
        `Write ${whole} or ${decimal}: the comma could mean either.`,
        `逗号有歧义，请写成 ${whole} 或 ${decimal}。`,
      ),
    };
  }
}
