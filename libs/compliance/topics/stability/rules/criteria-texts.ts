import type { CriterionId } from '#naval';

export const descriptions: Record<CriterionId, { citation: string; test: string; gaps?: string }> = {
  gm: {
    citation: 'IS Code A/2.2.4',
    test: 'GM after free surfaces is at least 0.15 m; 0.30 m on a China domestic ro-ro passenger ship with vehicles; 0.10 m under approved timber criteria. Like every criterion, it is only indicative beyond the displacements of the booklet, or more than 0.5% of the length outside its trims and any that it is approved for: there it is `unknown`, or a breach if it clearly fails.',
    gaps: "China's domestic intact criteria (part 4, chapter 7) are not applied: the IS Code stands in for them.",
  },
  'area-30': {
    citation: 'IS Code A/2.2.1',
    test: 'The signed area under the GZ curve from upright to 30°, on the side of any list, is at least 0.055 m·rad; 0.009/C under approved container ship criteria.',
  },
  'area-40': {
    citation: 'IS Code A/2.2.1',
    test: 'The area to 40°, or to the flooding angle if that is less, is at least 0.09 m·rad; 0.08 m·rad under approved timber criteria; 0.016/C under approved container ship criteria.',
    gaps: 'A booklet with no flooding angles is taken to have no opening that floods.',
  },
  'area-30-40': {
    citation: 'IS Code A/2.2.1',
    test: 'The area from 30° to 40°, or to the flooding angle if that is less, is at least 0.03 m·rad; 0.006/C under approved container ship criteria.',
  },
  'gz-30': {
    citation: 'IS Code A/2.2.2',
    test: 'The greatest GZ from 30° to the flooding angle is at least 0.20 m; 0.033/C under approved container ship criteria.',
  },
  'max-gz-angle': {
    citation: 'IS Code A/2.2.3',
    test: 'On the curve cut at the flooding angle, the greatest GZ comes at 25° or more; 15° under approved supply vessel criteria.',
    gaps: 'The equivalent criteria of MSC.1/Circ.1281 for wide, shallow ships are not applied.',
  },
  'wind-heel': {
    citation: 'IS Code A/2.3.1.2',
    test: 'A steady beam wind of 504 Pa heels her, list included, by no more than 16° or 80% of the deck-edge angle. Timber criteria drop the second limit. A fishing vessel under 45 m takes the pressure of B/2.1.4.2; a pontoon takes 540 Pa and may dip half her freeboard.',
    gaps: 'With no deck-edge angles in the booklet, her sides are taken as upright to her moulded depth.',
  },
  weather: {
    citation: 'IS Code A/2.3.1.4',
    test: 'Rolled to windward and struck by a gust, she has an area b at least equal to area a. The roll is worked with KG and GM after free surfaces.',
    gaps: 'A roll angle from model tests (MSC.1/Circ.1200) cannot be recorded.',
  },
  'damage-gm': {
    citation: 'SOLAS II-1/5-1',
    test: 'GM is at least that of the limit curve, read linearly in draught: the strictest of the curves within 0.5% of the length of her trim, or else of the two either side of it. Timber curves apply with timber on deck. With none in the booklet, the curve comes from her subdivision; with neither, it is `unknown` on passenger ships and on dry cargo ships that part B-1 covers, and for reported results that lack the verdict of the loading computer.',
  },
  'crowding-heel': {
    citation: 'IS Code A/3.1.1',
    test: "A passenger ship heels no more than 10° with her passengers crowded to one side. With no approved moment she passes if she would with all of them, at 75 kg each, at the ship's side; else it is `unknown`.",
  },
  'turning-heel': {
    citation: 'IS Code A/3.1.2',
    test: 'A passenger ship heels no more than 10° when turning at her service speed.',
  },
  'max-gz': {
    citation: 'IS Code A/3.3.2.2',
    test: 'Under approved timber criteria the greatest GZ is at least 0.25 m; under approved container ship criteria, 0.042/C.',
    gaps: 'The buoyancy of deck timber (B/3.5.3) is not counted.',
  },
  'area-to-flooding': {
    citation: 'IS Code B/2.3.2.5',
    test: 'Under approved container ship criteria, for a ship over 100 m, the area to the flooding angle is at least 0.029/C m·rad.',
  },
  'area-to-max-gz': {
    citation: 'IS Code B/2.2.4.1, B/2.4.5.2.1',
    test: "A pontoon's area to the greatest GZ is at least 0.08 m·rad. Under approved supply vessel criteria, for a supply or special purpose ship of up to 100 m, it is from 0.07 m·rad at 15° to 0.055 m·rad at 30°.",
    gaps: 'Water trapped in pipes on deck (B/3.4.2.7.4) must be recorded as a weight.',
  },
  range: {
    citation: 'IS Code B/2.2.4.3',
    test: "A pontoon's range of stability is at least 20° up to 100 m in length and 15° from 150 m, linearly between.",
  },
  'fishing-gm': {
    citation: 'IS Code B/2.1.3.1',
    test: 'A fishing vessel under 70 m with no complete superstructure has a GM of at least 0.35 m.',
    gaps: 'The formula of B/2.1.5, for small vessels with no cross curves, is not applied.',
  },
  'grain-heel': {
    citation: 'Grain Code A 7.1.1',
    test: 'With grain in bulk, its shift heels her no more than 12°, nor, if she was built from 1994, past the deck edge.',
  },
  'grain-area': {
    citation: 'Grain Code A 7.1.2',
    test: 'The area between the GZ curve and the grain heeling lever, up to their greatest difference, 40° or flooding, is at least 0.075 m·rad.',
  },
  'grain-gm': {
    citation: 'Grain Code A 7.1.3',
    test: 'With grain in bulk, GM after free surfaces is at least 0.30 m.',
  },
};
