// Preloaded into a server, this gives the door rule a fault: it throws for any ship with a door named "poison".
import { rulebook } from '../../dist/libs/compliance/index.js';

const rule = rulebook.rules.find(({ id }) => id === 'door.closed-at-sea').whenExact;
const { compute } = rule;
rule.compute = (view) => {
  const findings = compute(view);
  if (findings.some(({ subject }) => subject === 'poison')) throw new Error('Poisoned');
  return findings;
};
