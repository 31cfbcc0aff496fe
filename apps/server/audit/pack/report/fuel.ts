import type { Dossier } from '../dossier.js';
import { column, ENTRY, listed, type Section, WHEN } from './section.js';
import { details, provenance, time } from './wording.js';

export function fuel(dossier: Dossier): Section[] {
  return [
    listed(
      'Fuel deliveries',
      [WHEN, column('Delivery note', 110), ['Mass t', 45], ['Sulphur %', 50], column('Details'), ENTRY],
      dossier.deliveries,
      ({ at, id, data: { bdn, massT, sulphurPercent, ...rest } }) => [
        [time(at), bdn, String(massT), String(sulphurPercent), details(rest), provenance(dossier, id)],
      ],
    ),
    listed(
      'Fuel changeovers',
      [
        column('Started', 70),
        column('Completed', 70),
        column('Position', 90),
        column('To fuel', 140),
        column('Remarks'),
        ENTRY,
      ],
      dossier.changeovers,
      ({ started, completed, consumer, toBdn, toSulphurPercent, overLimit, missing }) => {
        const { lat, lon, area, entry, lowSulphurTanks } = (completed ?? started)!;
        const remarks = [
          overLimit && 'OVER THE LIMIT',
          missing && `${missing === 'start' ? 'Start' : 'Tank volumes'} not logged`,
          area?.name.en,
          ...lowSulphurTanks.map(({ tank, volumeM3 }) => `${tank} ${volumeM3} m³`),
        ];
        return [
          [
            started ? time(started.at) : '',
            completed ? time(completed.at) : '',
            `${Math.abs(lat).toFixed(2)}°${lat < 0 ? 'S' : 'N'} ${Math.abs(lon).toFixed(2)}°${lon < 0 ? 'W' : 'E'}`,
            `${toBdn} (${toSulphurPercent ?? 'unknown'}% S)${consumer ? `, ${consumer.replace('-', ' ')}` : ''}`,
            remarks.filter(Boolean).join('; '),
            provenance(dossier, entry),
          ],
        ];
      },
    ),
  ];
}
