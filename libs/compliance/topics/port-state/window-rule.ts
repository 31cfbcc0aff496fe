import type { Words } from '#events';
import { portLabel, portOf } from '#ports';
import { rule, type Verdict, type View } from '../../engine/index.js';
import { type PortCall, preparedFor } from './calls.js';
import { ratings } from './ratings.js';
import { type InspectionWindow, portStateSection, type RegionStanding } from './standing.js';
import { priorityNames, profileNames, profilesText, pointsText, sentences, UNCONFIRMED } from './words.js';

const citations = { paris: 'Directive 2009/16/EC annexes I, II', tokyo: 'Tokyo MOU annex 2' };

export const portStateWindow = rule({
  id: 'port-state.window',
  title: { en: 'Port state inspection window', zh: '港口国监督检查窗口' },
  subjectField: 'memorandum',
  citation: `${citations.paris}; ${citations.tokyo}`,
  test:
    'A ship on international voyages whose log has a port state inspection or a rating. `due` while she is bound for, lying in or regularly calling at a foreign port of a region in which she has a priority, ' +
    'or whose window opens before she is expected, under the worst profile that remains possible. Recording that she is prepared settles it for 30 days. It is never a breach, and never `unknown`.',
  reach:
    'A flag’s list and an organisation’s performance lapse on 1 July. A new flag or manager ends what was stated of the old. An inspection counts for 36 months, and ends the factors noted before it.',
  gaps: 'It is an estimate of the region’s own. Tokyo’s points and ranks†, and which states belong to each region†, are unconfirmed. The revision by Directive 2024/3099 is not applied.',
  assess: (view) =>
    view.read(portStateSection)?.regions.flatMap((standing) => verdictOn(standing, view) ?? []),
});

const hasPriority = ({ priority }: InspectionWindow) => priority === 'I' || priority === 'II';

function verdictOn(standing: RegionStanding, view: View): Verdict | undefined {
  const { region, profiles, points, windows, last, factors, call, confirmed } = standing;
  const worst = windows[0]!;
  const rated = view.read(ratings)[region];
  if (!last && !rated && factors.length === 0 && !(call && hasPriority(worst))) return undefined;

  const opensFirst = !!call?.expectedOn && !!worst.opensOn && worst.opensOn <= call.expectedOn;
  const exposed = call !== null && (hasPriority(worst) || opensFirst);
  const prepared = exposed ? preparedFor(view, region) : undefined;
  const profile = profilesText(standing);
  return {
    subject: region,
    citation: citations[region],
    status: exposed && !prepared ? 'due' : 'ok',
    message: sentences(
      exposed &&
        callText(
          call,
          windows.every(({ priority }) => priority === 'I'),
        ),
      {
        en: `${profile.en}, with ${pointsText(points)} ${pointsText(points) === '1' ? 'point' : 'points'}.`,
        zh: `${profile.zh}，${pointsText(points)} 分。`,
      },
      windowText(worst, profiles.length > 1),
      ...factors.map(({ name }) => ({ en: `${name.en}.`, zh: `${name.zh}。` })),
      prepared
        ? {
            en: `She was prepared on ${prepared.preparedOn}.`,
            zh: `已于 ${prepared.preparedOn} 完成迎检自查。`,
          }
        : exposed && {
            en: 'Print the list on her Port state page, go through it, and record that she is prepared.',
            zh: '请在本船“港口国监督”页打印迎检清单，逐项自查后予以记录。',
          },
      exposed &&
        worst.scope === 'expanded' && {
          en: 'An expanded inspection needs 72 hours’ notice of arrival.',
          zh: '扩大检查须提前 72 小时报告抵港。',
        },
      !call &&
        hasPriority(worst) && {
          en: 'No call there is on record ahead.',
          zh: '记录中没有即将挂靠该区域的航次。',
        },
      !confirmed && UNCONFIRMED,
    ),
    values: { ...worst, profiles, points, port: call?.port ?? null, confirmed },
    evidence: [last?.entry, rated?.entry, exposed ? call.entry : undefined, prepared?.entry].concat(
      factors.map(({ entry }) => entry),
    ),
    actions: [
      { type: 'port-state.prepared', data: { memorandum: region } },
      { type: 'inspection.completed', data: { inspection: 'port-state' } },
      { type: 'port-state.rated', data: { memorandum: region, ...standing.rating } },
    ],
  };
}

function callText({ port, state }: PortCall, certain: boolean): Words {
  const listed = portOf(port);
  const { en, zh } = listed ? portLabel(listed) : { en: port, zh: port };
  const where = {
    bound: { en: `Bound for ${en}`, zh: `船舶正驶往${zh}` },
    'in-port': { en: `Lying in ${en}`, zh: `船舶现停靠${zh}` },
    regular: { en: `Calling regularly at ${en}`, zh: `船舶定期挂靠${zh}` },
  }[state];
  return certain
    ? { en: `${where.en}, where she should expect an inspection.`, zh: `${where.zh}，预计将受检查。` }
    : { en: `${where.en}, where she may be inspected.`, zh: `${where.zh}，可能受检查。` };
}

function windowText({ profile, priority, opensOn, closesOn }: InspectionWindow, atWorst: boolean): Words {
  const [rank, name] = [priorityNames[priority], profileNames[profile]];
  if (priority === 'unrecorded')
    return {
      en: 'No inspection there is on record, so her window is not known.',
      zh: '该区域无检查记录，检查窗口不明。',
    };
  const lead = atWorst
    ? {
        en: `If ${name.en.toLowerCase()}: ${rank.en[0]!.toLowerCase()}${rank.en.slice(1)}`,
        zh: `如为${name.zh}：${rank.zh}`,
      }
    : rank;
  return opensOn
    ? {
        en: `${lead.en}, window ${opensOn} to ${closesOn}.`,
        zh: `${lead.zh}，检查窗口为 ${opensOn} 至 ${closesOn}。`,
      }
    : { en: `${lead.en}, with no inspection there on record.`, zh: `${lead.zh}，该区域无检查记录。` };
}
