/** The windage of a small unit: 26,205 kN·m at 36 m/s about a centre 3 m down. */
export const windElements = [
  { shape: 'flat', areaM2: 600, heightM: 5 },
  { shape: 'clustered-houses', areaM2: 300, heightM: 18 },
  { shape: 'derrick', areaM2: 400, heightM: 50, truss: true },
];

export const unitTables = {
  windElements: windElements.map((element) => ({ ...element, draughtM: 10 })),
  lateralResistance: [{ draughtM: 10, belowWaterM: 3 }],
};
