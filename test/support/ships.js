let launched = 0;

/** A valid IMO number that this test file has not used. */
export function newVessel() {
  const digits = String(900_000 + launched++);
  return digits + ([...digits].reduce((sum, digit, place) => sum + digit * (7 - place), 0) % 10);
}

/** A new vessel: `event(time, type, data, id?)` makes her events, and `registration` is the first. */
export function newShip(particulars = {}) {
  const vessel = newVessel();
  let made = 0;
  const event = (time, type, data, id = `e${made++}`) => {
    return { id, vessel, type, occurredAt: new Date(time).toISOString(), data };
  };
  const registration = event('2019-01-01', 'vessel.registered', {
    name: `Ship ${vessel}`,
    flag: 'MT',
    type: 'general-cargo',
    grossTonnage: 9000,
    keelLaidOn: '2012-03-01',
    lengthM: 120,
    breadthM: 20,
    depthM: 12,
    ...particulars,
  });
  return { vessel, event, registration };
}
