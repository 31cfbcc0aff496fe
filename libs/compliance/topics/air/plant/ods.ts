import type { DataOf } from '#events';
import { type ByName, fold, lookup, rule, timeText, type Verdict, without } from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { ifMistaken, type Incident, INCIDENT_DAYS, standing, withIncident } from './incidents.js';

export type OdsEquipment = DataOf<'ods.equipment-registered'> & { readonly entry: string };

/** The list of regulation 12.5. */
export const odsEquipment = fold<ByName<OdsEquipment>>({
  name: 'ods-equipment',
  initial: {},
  on: {
    'ods.equipment-registered': (all, { id, data }) => ({ ...all, [data.equipment]: { ...data, entry: id } }),
    'ods.equipment-removed': (all, { data }) => without(all, data.equipment),
  },
});

const BANNED_FROM = { hcfc: '2020-01-01', others: '2005-05-19' };

export const odsInstallationRule = rule({
  id: 'ods.installation',
  title: { en: 'Installations with ozone-depleting substances', zh: '含消耗臭氧物质的装置' },
  citation: 'MARPOL VI/12.3',
  test: 'An installation is prohibited if the ship was built, or the equipment delivered, from 19 May 2005; for HCFCs, from 1 January 2020. Permanently sealed equipment is outside the regulation.',
  reach: 'It stands until the equipment is removed or listed again.',
  assess: ({ read }) =>
    Object.values(read(odsEquipment))
      .filter(({ permanentlySealed }) => !permanentlySealed)
      .map(({ equipment, substance, installedOn, entry }): Verdict => {
        const bannedFrom = BANNED_FROM[substance === 'hcfc' ? 'hcfc' : 'others'];
        const banned = installedOn >= bannedFrom || read(particulars).keelLaidOn >= bannedFrom;
        const message = banned
          ? {
              en: `${equipment} holds a substance prohibited in ships and equipment from ${bannedFrom}. Replace it, and land it at a reception facility.`,
              zh: `${equipment} 所含物质自 ${bannedFrom} 起禁止用于新建船舶和新装设备。请更换，并送交接收设备。`,
            }
          : {
              en: `${equipment} dates from before ${bannedFrom} and may stay in use. Keep the record book.`,
              zh: `${equipment} 安装于 ${bannedFrom} 之前，可继续使用。请填写《消耗臭氧物质记录簿》。`,
            };
        const values = { substance, installedOn, bannedFrom };
        return {
          subject: equipment,
          status: banned ? 'breach' : 'ok',
          message,
          values,
          evidence: [entry],
          actions: [{ type: 'ods.equipment-removed', data: { equipment, toReceptionFacility: true } }],
        };
      }),
});

/** `massKg` is that of a deliberate emission. Equipment put ashore wrongly has none. */
type Release = Incident & { readonly massKg?: number };

export const odsReleases = fold<ByName<Release>>({
  name: 'ods-releases',
  initial: {},
  on: {
    'ods.handled': (all, { id, at, data: { equipment, operation, massKg } }) =>
      operation === 'deliberate-emission' ? withIncident(all, equipment, { entry: id, at, massKg }) : all,
    'ods.equipment-removed': (all, { id, at, data }, { read }) =>
      data.toReceptionFacility || lookup(read(odsEquipment), data.equipment)?.permanentlySealed
        ? all
        : withIncident(all, data.equipment, { entry: id, at }),
  },
});

export const odsReleaseRule = rule({
  id: 'ods.release',
  title: { en: 'Release of ozone-depleting substances', zh: '消耗臭氧物质的排放和处置' },
  citation: 'MARPOL VI/12.2',
  test: `A deliberate emission, or the removal of equipment other than to a reception facility, is a breach that stands for ${INCIDENT_DAYS} days. A leak, or an emission to save the ship or life, is only recorded.`,
  reach: 'Only the voiding or amendment of the entry ends it sooner.',
  assess: ({ read, reached }) =>
    standing(read(odsReleases), reached).map(([equipment, { entry, at, massKg }]): Verdict => {
      const about = {
        subject: equipment,
        status: 'breach',
        values: { massKg: massKg ?? null },
        evidence: [entry],
        actions: ifMistaken({ entry }),
      } as const;
      if (massKg === undefined) {
        const en = `${equipment} was removed at ${timeText(at)} but not delivered to a reception facility. Trace it, and tell the flag state.`;
        const zh = `${equipment} 于 ${timeText(at)} 卸下，但未送交接收设备。请追查其去向并通知船旗国。`;
        return { ...about, message: { en, zh }, citation: 'MARPOL VI/12.4' };
      }
      const en = `${massKg} kg was deliberately released from ${equipment} at ${timeText(at)}. Tell the flag state, and recover the gas in future.`;
      const zh = `${equipment} 于 ${timeText(at)} 故意排放 ${massKg} 千克。请通知船旗国，今后应予回收。`;
      return { ...about, message: { en, zh } };
    }),
});
