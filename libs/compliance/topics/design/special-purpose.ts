import { rule } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { declarationsSection, declareAgain, declared } from './declarations.js';
import { atMost, DECLARED_REACH, graded, judge, lacking, term, unmet } from './requirement.js';

const standards = declared('sps-standard.declared');

/** Each standard, weakest first, with the most persons that it serves. */
const STANDARDS = {
  fire: { 'cargo-ship': 60, 'up-to-36': 240, 'over-36': Infinity },
  lifesaving: { 'cargo-ship': 60, 'passenger-ship': Infinity },
  power: { 'cargo-ship': 60, 'passenger-ship': Infinity },
};

const MOST_PASSENGERS = 12;

export const spsStandard = rule({
  id: 'sps.standard',
  title: { en: 'Standard of a special purpose ship', zh: '特种用途船配备标准' },
  citation: 'SPS Code 2008, 1.3.12, 4.2, 6, 8',
  test: 'She carries at most 12 passengers. To 60 persons she is equipped as a cargo ship, and above that as a passenger ship; for fire, as one for over 36 passengers only above 240 persons. `fire`, `lifesaving` and `power` give the standards that she needs. It is judged once she has any declaration.',
  reach: DECLARED_REACH,
  gaps: 'A ship of up to 60 persons needs a passenger ship’s subdivision to use a passenger ship’s life-saving appliances, which is not checked.',
  assess(view) {
    const ship = view.read(particulars);
    if (ship.type !== 'special-purpose' || view.read(declarationsSection).length === 0) return undefined;
    const { passengers = 0, personsOnBoard } = ship;
    if (passengers > MOST_PASSENGERS) {
      return judge(view, {
        checks: [atMost('passengers', passengers, MOST_PASSENGERS)],
        evidence: [ship.entry],
        actions: lacking(view, 'passengers').actions,
      });
    }
    if (personsOnBoard === undefined) return lacking(view, 'personsOnBoard');
    const [hers] = view.read(standards);
    const checks = Object.entries(STANDARDS).map(([field, served]) => {
      const fit = Object.entries(served).flatMap(([standard, most]) =>
        personsOnBoard <= most ? standard : [],
      );
      const actual = hers?.[field as keyof typeof STANDARDS];
      return graded(term(field, 'sps-standard.declared'), actual, fit[0]!, actual && fit.includes(actual));
    });
    return judge(view, {
      checks,
      values: Object.fromEntries(checks.map(({ id, limit }) => [id, limit])),
      evidence: [hers?.entry, ship.entry],
      actions: [declareAgain('sps-standard.declared', hers ?? { entry: '' }, unmet(checks))],
    });
  },
});
