import type { Words } from '#events';
import { rule, type Verdict } from '../../engine/index.js';
import { atSeaSince, particulars } from '../../ship/index.js';
import { carriesVehicles } from '../stability/vehicles.js';
import { failure, securingAgain, type Vehicle, vehicles, vehiclesToJudge } from './vehicles.js';

const BEST_DEG = { least: 30, most: 60 };

const remedies = {
  brake: { en: 'put its parking brake on', zh: '使用并锁住停车制动器' },
  chocks: { en: 'chock its wheels', zh: '在车轮处加垫块' },
  angle: { en: 'lead its lashings at 30° to 60°', zh: '将绑绳角度调整至 30° 至 60°' },
} satisfies Record<string, Words>;

function practiceOf(vehicle: Vehicle, failed: 'due' | 'breach', hasClass: boolean): Verdict | [] {
  const { vehicle: name, braked, chocked, lashings } = vehicle;
  const stated = (braked ?? chocked) !== undefined;
  const askew = lashings.some(
    ({ verticalDeg }) => verticalDeg < BEST_DEG.least || verticalDeg > BEST_DEG.most,
  );
  if (!stated && !(hasClass && askew)) return [];
  const found = { brake: braked === false, chocks: chocked === false, angle: askew };
  const faults = (['brake', 'chocks', 'angle'] as const).filter((fault) => found[fault]);
  const about = { subject: name, values: { faults }, evidence: [vehicle.entry] };
  if (faults.length === 0 && braked && chocked) {
    return {
      ...about,
      status: 'ok',
      message: { en: `"${name}" is braked and chocked.`, zh: `“${name}”已制动并加垫块。` },
    };
  }
  const actions = securingAgain(
    { ...vehicle, braked: true, chocked: true },
    ...(askew ? ['lashings' as const] : []),
  );
  if (faults.length === 0) {
    const message = {
      en: `The log does not say that "${name}" is both braked and chocked. Check it, and log it.`,
      zh: `记录未表明“${name}”已制动并加垫块。请检查并记录。`,
    };
    return { ...about, status: 'unknown', message, actions };
  }
  const message = {
    en: `"${name}": ${faults.map((fault) => remedies[fault].en).join(', and ')}.`,
    zh: `“${name}”：请${faults.map((fault) => remedies[fault].zh).join('，')}。`,
  };
  return { ...about, status: found.brake || found.chocks ? failed : 'due', message, actions };
}

export const lashingPractice = rule({
  id: 'lashing.practice',
  title: { en: 'Brakes, chocks and angles', zh: '车辆制动、垫块和绑绳角度' },
  citation: 'China domestic rules 2020, part 9, chapter 5',
  test: 'A vehicle has its parking brake on and its wheels chocked: `due` in port and a breach at sea. Lashings outside 30° to 60° from the deck are only `due`. `faults` lists `brake`, `chocks` and `angle`.',
  reach: 'It stands until the vehicle is secured again or discharged.',
  gaps: 'Brakes and chocks are judged only where the entry speaks of one. Angles are judged there, and on any ship with a ro-ro class.',
  assess: ({ read }) =>
    read(vehiclesToJudge).flatMap((vehicle) =>
      practiceOf(vehicle, read(failure), !!read(particulars).roRoClass),
    ),
});

export const lashingRecorded = rule({
  id: 'lashing.recorded',
  title: { en: 'Lashings on record', zh: '车辆系固记录' },
  citation: 'China domestic rules 2020, part 9, chapter 5',
  test: 'A ship with a ro-ro class that is at sea with vehicles in her loading, and none logged as secured, is `unknown`.',
  reach: 'It rests on the present loading.',
  gaps: 'It cannot tell that every vehicle has been logged.',
  assess({ read }) {
    if (!read(particulars).roRoClass || !read(atSeaSince)) return undefined;
    if (Object.keys(read(vehicles)).length > 0 || !read(carriesVehicles)) return undefined;
    return {
      status: 'unknown',
      message: {
        en: 'Her loading has vehicles, but none is logged as secured. Log how they are lashed.',
        zh: '装载记录中有车辆，但没有任何车辆的系固记录。请记录系固情况。',
      },
      actions: [{ type: 'vehicle.secured', data: {} }],
    };
  },
});
