import { useState } from 'react';
import { fromField, relativeText, timeText, toField } from '../lib/format.js';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';

const MINUTE = 60_000;

/** Clocks differ by this much without anybody being wrong. */
const SLACK = 5 * MINUTE;

const ZONES = Array.from({ length: 53 }, (_, half) => 30 * half - 720);

function offsetText(minutes: number): string {
  const clock = new Date(Math.abs(minutes) * MINUTE).toISOString().slice(11, 16);
  return `${minutes < 0 ? '-' : '+'}${clock}`;
}

const keyOf = (vessel: string) => `zone ${vessel}`;
const zoneOf = (vessel: string) => Number(localStorage.getItem(keyOf(vessel))) || 0;
const inZone = (reading: string, zone: number) =>
  zone === 0 ? fromField(reading) : fromField(reading).replace('Z', offsetText(zone));

/** An instant as her forms would write it, to the second. */
export const shipsTimeOf = (vessel: string, at: number): string =>
  inZone(toField(at + zoneOf(vessel) * MINUTE), zoneOf(vessel));

/** The time of an entry, by UTC or by the ship's clocks, whose zone this device remembers for her. */
export function useTimeField({ vessel }: Pick<ShipReport, 'vessel'>, initial: number, initialZone?: number) {
  const [chosen, setZone] = useState(initialZone);
  // A form's second time follows the clock chosen for its first.
  const zone = chosen ?? zoneOf(vessel);
  const [typed, setTyped] = useState<string>();
  const [meant, setMeant] = useState<string>();
  // Until it is touched it stays the same instant in any zone. What was typed is a clock's reading, and stays that.
  const reading = typed ?? toField(initial + zone * MINUTE);
  const occurredAt = inZone(reading, zone);
  const at = Date.parse(occurredAt);
  const ahead = at > Date.now() + SLACK && typed !== undefined;
  const chooseZone = (value: string) => {
    localStorage.setItem(keyOf(vessel), value);
    setZone(Number(value));
  };
  const zones = [...new Set([0, ...ZONES, zone])].map(
    (one) =>
      [
        String(one),
        one === 0 ? 'UTC' : t(`Ship’s time, UTC${offsetText(one)}`, `船时 UTC${offsetText(one)}`),
      ] as const,
  );
  const field = (
    <>
      <div className="time-field">
        <Field label={t('When it happened', '发生时间')} hint={zone !== 0 && at ? timeText(at) : undefined}>
          <input
            type="datetime-local"
            step={1}
            required
            value={reading}
            onChange={({ target }) => setTyped(target.value)}
          />
        </Field>
        <Field label={t('By which clock', '所用时间')}>
          <select value={zone} onChange={({ target }) => chooseZone(target.value)}>
            <Options of={zones} />
          </select>
        </Field>
      </div>
      {ahead && (
        <div className="notice due" role="status">
          <p>
            {t(
              `That is ${relativeText(at, Date.now())}, and will count only then. If it is ship’s time, choose her zone.`,
              `该时间在 ${relativeText(at, Date.now())}，届时才会生效。如为船时，请选择时区。`,
            )}
          </p>
          <label className="check">
            <input
              type="checkbox"
              required
              checked={meant === occurredAt}
              onChange={({ target }) => setMeant(target.checked ? occurredAt : undefined)}
            />
            {t('I mean a time in the future', '确为将来的时间')}
          </label>
        </div>
      )}
    </>
  );
  return { field, occurredAt, doubted: ahead && meant !== occurredAt };
}
