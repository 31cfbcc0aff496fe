import { t } from '../lib/words.js';

/** The parts of a ship's page, and the topics that each answers for. */
export const vesselTabs = [
  { id: 'overview', title: t('Overview', '总览'), topics: [] },
  { id: 'certificates', title: t('Certificates', '证书'), topics: ['surveys'] },
  { id: 'doors', title: t('Doors and drills', '水密门与演习'), topics: ['doors', 'drills', 'sailing'] },
  { id: 'fuel', title: t('Fuel and track', '燃油与航迹'), topics: ['air'] },
  { id: 'voyages', title: t('Voyages and carbon', '航次与碳排放'), topics: ['carbon'] },
  { id: 'stability', title: t('Stability', '稳性'), topics: ['stability', 'lashing'] },
  { id: 'damage', title: t('Damage', '破损稳性'), topics: ['subdivision'] },
  { id: 'design', title: t('Design', '构造与配备'), topics: ['design'] },
  { id: 'port-state', title: t('Port state', '港口国监督'), topics: ['port-state'] },
  { id: 'log', title: t('Log', '记录'), topics: ['log'] },
];

export const tabOfTopic = (topic: string): string =>
  vesselTabs.find(({ topics }) => topics.some((one) => one === topic))?.id ?? 'overview';
