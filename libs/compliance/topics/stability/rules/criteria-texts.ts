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
    test: 'On the curve cut at the flooding angle, the greatest GZ comes at 25° or more; 15° under approved supply vessel criteria and on a high-speed monohull†; 10° on a high-speed catamaran†.',
    gaps: 'The equivalent criteria of MSC.1/Circ.1281 for wide, shallow ships are not applied.',
  },
  'wind-heel': {
    citation: 'IS Code A/2.3.1.2',
    test: 'A steady beam wind of 504 Pa heels her, list included, by no more than 16° or 80% of the deck-edge angle. Timber criteria drop the second limit. A fishing vessel under 45 m takes the pressure of B/2.1.4.2; a pontoon takes 540 Pa and may dip half her freeboard.',
    gaps: 'With no deck-edge angles in the booklet, her sides are taken as upright to her moulded depth.',
  },
  weather: {
    citation: 'IS Code A/2.3.1.4',
    test: 'Rolled to windward and struck by a gust, she has an area b at least equal to area a. The roll is worked with KG and GM after free surfaces. The finding says when she lies outside the range for which the roll was derived (A/2.3.5). Like the heel in a steady wind, it is not required of supply vessels and special purpose ships, and is `due` at worst for them.',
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
  },
  'area-to-flooding': {
    citation: 'IS Code B/2.3.2.5',
    test: 'Under approved container ship criteria, for a ship over 100 m, the area to the flooding angle is at least 0.029/C m·rad.',
  },
  'area-to-max-gz': {
    citation: 'IS Code B/2.2.4.1, B/2.4.5.2.1',
    test: "A pontoon's area to the greatest GZ is at least 0.08 m·rad. Under approved supply vessel criteria, for a supply or special purpose ship of up to 100 m, it is from 0.07 m·rad at 15° to 0.055 m·rad at 30°.",
    gaps: 'A high-speed monohull has the supply vessels’ figures, and a catamaran 0.055 m·rad × 30° over that angle†.',
  },
  range: {
    citation: 'IS Code B/2.2.4.3',
    test: "A pontoon's range of stability is at least 20° up to 100 m in length and 15° from 150 m, linearly between. A drilling unit's GZ is positive from upright to its second intercept with the wind's lever (B/2.6.3.1.3).",
  },
  'fishing-gm': {
    citation: 'IS Code B/2.1.3.1',
    test: 'A fishing vessel under 70 m with no complete superstructure has a GM of at least 0.35 m. Under 30 m, with no booklet and her superstructure declared, it is at least that of the formula of B/2.1.5 for her freeboard, and `unknown` outside the formula’s range.',
    gaps: 'The formula takes her registered dimensions, and assumes standard sheer and a superstructure 1.8 m high. It adds no margin for a GM that was only estimated.',
  },
  'residual-area': {
    citation: 'HSC Code annex 7, 1.5',
    test: 'Heeled by a gust together with the greater of crowding and turning, a high-speed catamaran keeps 0.028 m·rad over a further roll of 15°, or up to flooding.',
    gaps: '† The High-Speed Craft Code is not confirmed against its text. The wind is 500 Pa unless the booklet gives another, and turning is worked as in IS Code A/3.1.2. A hovercraft is judged off the cushion, as a monohull.',
  },
  'unit-wind': {
    citation: 'IS Code B/2.6.3.1',
    test: "In place of the general criteria, a drilling unit's righting area is at least 1.4 times the wind's, up to the second intercept or flooding; if column-stabilised, 1.3 times, up to flooding. The wind is that of her mode: 36 m/s, 51.5 in a storm, 25.8 if limited to sheltered waters. Twin pontoons at their survival draught may meet B/2.6.4 instead. It is `due` while more wind is forecast than her mode allows for.",
    gaps: 'The booklet must be for her worst axis. Moments from a wind tunnel cannot be recorded. Set the rule aside while she stands on the sea bed.',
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
