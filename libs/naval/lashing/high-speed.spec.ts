import { isHighSpeed, lashingBalances, lashingForces } from './index.js';

const craft = {
  form: 'monohull',
  maxSpeedKn: 36,
  verticalMS2: 9.81,
  seaArea: 'coastal',
  waveHeightM: 3.072,
  rollAxisM: 4,
};
const chains = (more) =>
  ['port', 'starboard'].map((side) => ({ side, mslKn: 100, verticalDeg: 45, leverM: 2, ...more }));
const lorry = {
  massT: 30,
  vcgM: 9,
  friction: 0.3,
  tippingLeverM: 1.5,
  stabilityLeverM: 1.2,
  lashings: [...chains(), ...chains()],
};
const forcesOn = (vehicle, more) =>
  lashingForces({ lengthM: 80, highSpeed: { ...craft, ...more } }, vehicle, {});

it('gives an 80 m coastal craft of 36 knots 5.372 m/s² ahead, and 1.046 across at 5 m above her axis', () => {
  const forces = forcesOn(lorry);
  expect(forces.fxKn / 30).toBeCloseTo(5.372, 3);
  expect(forces.fyKn / 30).toBeCloseTo(1.046, 3);
  const { actual, limit } = lashingBalances(lorry, forces).longitudinalSliding;
  expect([actual.toFixed(1), limit.toFixed(1)]).toEqual(['161.2', '66.7']);
});

it('takes the waves as at least 0.6 Cw, and needs the height of the vehicle', () => {
  // Cw = 0.08 × 80 × 0.8 = 5.12 m, and 0.6 of it is 3.072.
  expect(forcesOn(lorry, { waveHeightM: 1 }).fyKn).toBeCloseTo(forcesOn(lorry).fyKn, 9);
  expect(forcesOn({ ...lorry, vcgM: undefined })).toBe('no-vcg');
});

it('holds a hovercraft’s vehicle against 6 g ahead and 3 g astern, with no safety factor', () => {
  // With no friction, a level lashing that leads along the ship resists its whole load.
  const leading = (leads, mslKn) => chains({ leads, mslKn, verticalDeg: 0, horizontalDeg: 90 });
  const balance = (aftKn, forwardKn) => {
    const car = {
      ...lorry,
      massT: 1,
      friction: 0,
      lashings: [...leading('aft', aftKn), ...leading('forward', forwardKn)],
    };
    const { actual, limit, weaker } = lashingBalances(
      car,
      forcesOn(car, { form: 'hovercraft' }),
    ).longitudinalSliding;
    return [weaker, actual.toFixed(2), limit.toFixed(2)];
  };
  expect(balance(29, 15)).toEqual(['aft', '58.86', '58.00']);
  expect(balance(30, 14)).toEqual(['forward', '29.43', '28.00']);
});

it('counts 729 m³ as high speed from 3.7 × 3 m/s, which is 21.6 knots', () => {
  expect([21.5, 21.7].map((speedKn) => isHighSpeed(speedKn, 729 * 1.025))).toEqual([false, true]);
});
