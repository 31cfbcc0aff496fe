import fs from 'node:fs';
import path from 'node:path';
import { readHull } from '#formats';
import { heelThrough, waterplaneAt } from '../../libs/naval/hull/flotation.js';
import { Solid } from '../../libs/naval/hull/solid.js';

const read = (name) => fs.readFileSync(path.join(process.env.REFERENCE_DIR, 'data/dtmb5415', name));

describe('the DTMB 5415 benchmark hull', () => {
  const hull = Solid.of(readHull(read('dtmb5415.stl')));
  const design = waterplaneAt({ lengthM: 142, middleM: 71 }, 6.15);

  it('displaces its published volume', () => {
    expect(hull.immersedTo(design.attitude, design.level).volume).toBeCloseTo(8386.5, 0);
  });

  it('gives its published GZ curve within 0.03 m', () => {
    const published = read('gz_reference.csv')
      .toString()
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number));
    const load = { volumeM3: 8635 / 1.025, gravity: [71.67, 0, 7.555] };
    const positions = heelThrough(
      hull,
      load,
      published.map(([heelDeg]) => heelDeg),
      design,
    );
    expect(positions).toHaveLength(13);
    published.forEach(([, gzM], index) => expect(Math.abs(positions[index].leverM - gzM)).toBeLessThan(0.03));
  });
});
