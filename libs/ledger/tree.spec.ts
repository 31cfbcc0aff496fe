import { consistencyPath, Frontier, inclusionPath, leafHash, subtreesOf } from './tree.js';

const leaves = [
  '',
  '00',
  '10',
  '2021',
  '3031',
  '40414243',
  '5051525354555657',
  '606162636465666768696a6b6c6d6e6f',
];

test.each([
  [0, 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'],
  [3, 'aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77'],
  [8, '5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328'],
])('the reference root of %i leaves', (size, root) => {
  const tree = new Frontier();
  for (const leaf of leaves.slice(0, size)) tree.add(leafHash(Buffer.from(leaf, 'hex')));
  expect(tree.root.toString('hex')).toBe(root);
});

test('the proofs of the example in RFC 6962, 2.1.3', () => {
  const names = {
    '0,1': 'a',
    '1,2': 'b',
    '2,3': 'c',
    '3,4': 'd',
    '4,5': 'e',
    '5,6': 'f',
    '0,2': 'g',
    '2,4': 'h',
    '4,6': 'i',
    '6,7': 'j',
    '0,4': 'k',
    '4,7': 'l',
  };
  const spell = (path) => path.map((span) => names[span]).join('');
  expect([0, 3, 4, 6].map((index) => spell(inclusionPath(index, [0, 7])))).toEqual([
    'bhl',
    'cgl',
    'fjk',
    'ik',
  ]);
  expect([3, 4, 6, 7].map((from) => spell(consistencyPath(from, [0, 7])))).toEqual(['cdgl', 'l', 'ijk', '']);
  expect(spell(subtreesOf([0, 7]))).toBe('kij');
});
