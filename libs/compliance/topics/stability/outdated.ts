import type { Words } from '#events';
import { derived, timeText } from '../../engine/index.js';
import { atSeaSince, type Logged, outOfService } from '../../ship/index.js';
import { sinceLoading } from './since-loading.js';
import { listedVehiclesT, securedT, securedVehicles } from './vehicles.js';
import { displacementT } from './weighed.js';
import { tonnes } from './words.js';

/** The shares of her displacement that may go unlisted. Vehicles ride high; fuel lies low, and booklets allow for burning it. */
const UNLISTED = { vehicles: 0.0025, bunkers: 0.01, ballast: 0.01, burnt: 0.05 };

export interface Outdating extends Logged {
  readonly by: 'call' | 'lay-up' | 'cargo' | 'ballast' | 'vehicles' | 'bunkers' | 'burning';
  readonly massT?: number;
}

/** Weight that the log shows coming or going, and her loading does not. */
export const unlistedWeight = derived(({ read }): Outdating | undefined => {
  const since = read(sinceLoading);
  if (!since) return undefined;
  const { call, keptUp, bunkers, pumped, burnt } = since;
  const exceeds = (massT: number, share: number) => massT > 0 && massT > share * read(displacementT);
  // What she listed before this call is what came in with her.
  const vehiclesT = read(securedT) && read(securedT) - (call && !keptUp ? 0 : read(listedVehiclesT));
  if (exceeds(vehiclesT, UNLISTED.vehicles))
    return { ...read(securedVehicles)!.last, by: 'vehicles', massT: vehiclesT };
  if (bunkers && exceeds(bunkers.massT, UNLISTED.bunkers)) return { ...bunkers, by: 'bunkers' };
  if (pumped && exceeds(pumped.massT, UNLISTED.ballast)) return { ...pumped, by: 'ballast' };
  if (burnt && exceeds(burnt.massT, UNLISTED.burnt)) return { ...burnt, by: 'burning' };
  return undefined;
});

/** Why her last loading no longer tells how she is loaded. */
export const outdating = derived(({ read }): Outdating | undefined => {
  const since = read(sinceLoading);
  if (!since || since.outdated) return since?.outdated;
  const underWay = since.call && !since.keptUp && read(atSeaSince);
  return underWay ? { entry: underWay.entry, at: underWay.at, by: 'call' } : read(unlistedWeight);
});

export const isOutdated = derived(({ read }) => read(outdating) !== undefined);

/** What has only added weight to her loading, in the port where it was recorded. That cures no overloading. */
export const addedWeight = derived(({ read }) => {
  const [found, since] = [read(outdating), read(sinceLoading)];
  if (found?.by !== 'vehicles' && found?.by !== 'bunkers') return undefined;
  return !since!.call && found.at <= (since!.steaming?.since ?? Infinity) ? found.by : undefined;
});

/** Laid up or in dock, she is asked for no loading. One that is recorded there is judged. */
export const isIdle = derived(
  ({ read }) => read(outOfService) && !read(atSeaSince) && (!read(sinceLoading) || read(isOutdated)),
);

export function outdatedWords(
  { by, at, massT = 0 }: Outdating,
  recorded: Logged,
  isReported: boolean,
): Words {
  const [when, mass, then] = [timeText(at), tonnes(massT), timeText(recorded.at)];
  const { en, zh } = {
    call: {
      en: `by ${when} she had left a port in which no loading or cargo work was recorded`,
      zh: `至 ${when} 船舶已驶离一个未记录装载工况或装卸作业的港口`,
    },
    'lay-up': { en: `she was laid up or docked at ${when}`, zh: `船舶于 ${when} 停航或进坞` },
    cargo: { en: `cargo was worked at ${when}`, zh: `${when} 进行了装卸作业` },
    ballast: { en: `${mass} of ballast had been pumped by ${when}`, zh: `至 ${when} 已调驳压载水 ${mass}` },
    vehicles: {
      en: `${mass} of vehicles that it does not list had been secured by ${when}`,
      zh: `至 ${when} 已系固 ${mass} 未列入其中的车辆`,
    },
    bunkers: { en: `she had taken ${mass} of fuel by ${when}`, zh: `至 ${when} 已加装燃油 ${mass}` },
    burning: { en: `she had burnt ${mass} of fuel by ${when}`, zh: `至 ${when} 已消耗燃油 ${mass}` },
  }[by];
  if (isReported) {
    return {
      en: `Her results of ${then} no longer hold: ${en}. Report her loading computer's results again.`,
      zh: `${then} 报告的计算结果已失效：${zh}。请重新报告装载仪计算结果。`,
    };
  }
  const orSound = by === 'bunkers' || by === 'burning';
  return {
    en: `Her loading of ${then} no longer holds: ${en}. Record the whole loading${orSound ? ', or sound the fuel tanks' : ''}.`,
    zh: `${then} 记录的装载工况已失效：${zh}。请记录完整的装载工况${orSound ? '，或测量各燃油舱' : ''}。`,
  };
}
