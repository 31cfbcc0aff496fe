import type { Words } from '#events';
import { type Action, lookup, rule, timeText, type Verdict } from '../../engine/index.js';
import { doors } from './doors.js';
import { doorStates } from './logged.js';
import { TYPED_WITHIN } from './sensed.js';
import { type SensorDoubt, sensorDoubts, sensors, subjectOf } from './sensors.js';

function troubleOf({ about, name, reason, at }: SensorDoubt): Words {
  const time = timeText(at);
  if (reason === 'count') {
    return {
      en: `Since ${time}, the panel’s count of open doors in "${name}" disagrees with their sensors.`,
      zh: `自 ${time} 起，“${name}”分区开启的门数与各门传感器不一致。`,
    };
  }
  const [en, zh] = about === 'sensor' ? ['Sensor', '传感器'] : ['The door panel', '门监控系统'];
  return {
    en: `${en}${name && ` "${name}"`} has been ${reason === 'fault' ? 'out of order' : 'silent'} since ${time}.`,
    zh: `${zh}${name && `“${name}”`}自 ${time} 起${reason === 'fault' ? '故障' : '无信号'}。`,
  };
}

const recovery = ({ about, name }: SensorDoubt): Action =>
  about === 'sensor'
    ? { type: 'door-sensor.read', data: { sensor: name } }
    : about === 'section'
      ? { type: 'door-sensor.counted', data: { section: name } }
      : { type: 'door-sensor.panel-reported', data: { panel: name || undefined, condition: 'working' } };

export const doorSensor = rule({
  id: 'door.sensor',
  title: { en: 'Door sensors', zh: '门传感器' },
  citation: 'SOLAS II-1/13.6, 15-1.2, 17-1.2',
  test: '`unknown` for a sensor that matches no door, or is out of order or silent; for a panel that is, or has not reported again in the time that it gave; for a section whose count of open doors has disagreed with its sensors for a minute; and for a door that somebody has logged open while its sensor has shown it closed for 10 minutes either side.',
  reach:
    'A reading holds until the next, since only changes are recorded. Each of these troubles makes its doors `unknown` at sea, until the sensor recovers or somebody looks and logs them. A typed entry does not: the sensor outranks it.',
  assess({ read, reached }) {
    const all = read(sensors);
    const unmatched = Object.entries(all.readings)
      .filter(([sensor]) => lookup(all.doors, sensor) === undefined)
      .map(([sensor, { caption, entry }]): Verdict => ({
        subject: subjectOf({ about: 'sensor', name: sensor }),
        status: 'unknown',
        message: {
          en: `Sensor "${sensor}"${caption ? ` (${caption})` : ''} matches no door. Register it with its door, or with none to ignore it.`,
          zh: `传感器“${sensor}”${caption ? `（${caption}）` : ''}未对应任何门。请登记其对应的门；如无需跟踪，登记时不填门。`,
        },
        values: { reason: 'unmatched' },
        evidence: [entry],
        actions: [{ type: 'door-sensor.registered', data: { sensor } }],
      }));
    const doubted = sensorDoubts(all, reached)
      .filter(({ about, name }) => about !== 'sensor' || lookup(all.doors, name))
      .map((doubt): Verdict => {
        const { en, zh } = troubleOf(doubt);
        return {
          subject: subjectOf(doubt),
          status: 'unknown',
          message: {
            en: `${en} Have it put right, and log its doors by hand meanwhile.`,
            zh: `${zh}请检修，其间请人工记录相关门的状态。`,
          },
          values: { reason: doubt.reason },
          evidence: [doubt.entry],
          actions: [recovery(doubt)],
        };
      });
    const contradicted = read(doors).flatMap(({ door, state }): Verdict[] => {
      const typed = state?.sensor && !state.open ? lookup(read(doorStates), door) : undefined;
      if (!state || !typed?.open || typed.seenAt <= state.since + TYPED_WITHIN) return [];
      if (!reached(typed.seenAt + TYPED_WITHIN)) return [];
      const message = {
        en: `"${door}" was logged open at ${timeText(typed.seenAt)}, but its sensor shows it closed. Look at it, and log it closed, or the sensor as faulty.`,
        zh: `“${door}”于 ${timeText(typed.seenAt)} 记录为开启，但传感器显示关闭。请现场检查，并记录关门或传感器故障。`,
      };
      const actions: Action[] = [
        { type: 'door.closed', data: { door } },
        { type: 'door.fault-found', data: { door, fault: 'indicator' } },
      ];
      const facts = { values: { reason: 'contradicted' }, evidence: [state.entry, typed.entry], actions };
      return [{ subject: `door ${door}`, status: 'unknown', message, ...facts }];
    });
    return [...unmatched, ...doubted, ...contradicted];
  },
});
