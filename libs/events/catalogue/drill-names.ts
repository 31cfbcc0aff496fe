import { type DrillKind, drillGlossary, drillKind } from './drills.js';

/** What crews call each drill, less the words that every name has. A few names stand for two drills. */
// prettier-ignore
const EVERYDAY: readonly (readonly [kinds: readonly DrillKind[], names: string])[] = [
  [['abandon-ship'], 'abandon|abandonment|abandoning ship|boat|lifeboat|life boat|boat muster|boat stations|lifeboat muster|弃船|救生'],
  [['fire'], 'fire fighting|firefighting|explosion|fire muster|消防|灭火|救火'],
  [['enclosed-space'], 'enclosed space entry|enclosed space rescue|enclosed space entry and rescue|rescue from enclosed space|confined space|confined space entry|confined space rescue|confined space entry and rescue|封闭处所|密闭处所|密闭空间|封闭处所进入与救助|进入封闭处所'],
  [['emergency-steering'], 'emergency steering gear|steering failure|steering gear failure|emcy steering|应急舵|舵机失灵'],
  [['lifeboat-launch'], 'lifeboat launching|lifeboat launch and manoeuvre|lifeboat launching and manoeuvring|lifeboat waterborne|boat launch|放艇|救生艇降放'],
  [['rescue-boat'], 'rescue boat launching|fast rescue boat|frb|frc|救助艇'],
  [['watertight-doors'], 'watertight door|wt door|wt doors|wtd|水密门'],
  [['free-fall-drill'], 'free fall|freefall|freefall lifeboat'],
  [['free-fall-launch'], 'freefall launch|free fall lifeboat launch|simulated launch'],
  [['steering-gear-test'], 'steering test|试舵|对舵'],
  [['lifesaving-weekly-inspection'], 'weekly lsa inspection|lsa weekly inspection'],
  [['lifesaving-monthly-inspection'], 'monthly lsa inspection|lsa monthly inspection'],
  [['security'], 'isps|isps security|ship security|ssp|piracy|anti piracy|bomb search|bomb threat|stowaway search|防海盗'],
  [['security-exercise'], 'isps exercise|annual security exercise'],
  [['man-overboard'], 'mob|man over board|person overboard|recovery of persons from water|人落水'],
  [['oil-spill'], 'sopep|smpep|oil pollution|pollution|pollution prevention|oil spill response|oil pollution prevention|bunker spill|防污染|油污'],
  [['cargo-spill'], 'chemical spill|gas release|gas leak|toxic vapour release|dangerous goods spill'],
  [['grounding'], 'stranding'],
  [['flooding'], 'hull failure|hull damage|structural failure|water ingress|堵漏|进水'],
  [['blackout'], 'black out|power failure|electrical failure|失电'],
  [['engine-failure'], 'me failure|propulsion failure|loss of propulsion|主机失灵'],
  [['emergency-towing'], 'towing'],
  [['heavy-weather'], 'heavy weather damage|防台'],
  [['helicopter'], 'helicopter operations|helicopter operation'],
  [['medical'], 'first aid|serious injury|serious injury or illness|medevac|急救'],
  [['search-and-rescue'], 'sar'],
  [['cyber'], 'cyber attack|cybersecurity'],
  [['ship-shore-exercise'], 'ship shore|table top|tabletop|船岸'],
  [['passenger-muster'], 'pax muster|passenger briefing|passenger safety briefing|旅客集合'],
  [['fire', 'abandon-ship'], '消防救生|救生消防|消防弃船'],
];

const plain = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[&+]/g, ' and ')
    .replace(/\b(drills?|weekly(?= .*drill)|monthly(?= .*drill)|quarterly|the)\b|演习$/g, ' ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

const byName = new Map<string, readonly DrillKind[]>([
  ...drillKind.options.flatMap((kind) =>
    [kind, ...(drillGlossary[`kind.${kind}`] ?? [])].map((name) => [plain(name), [kind]] as const),
  ),
  ...EVERYDAY.flatMap(([kinds, names]) => names.split('|').map((name) => [plain(name), kinds] as const)),
]);

const named = (text: string) =>
  byName.get(plain(text)) ?? byName.get(plain(text).replace(/ exercise$|演练$/, ''));

/**
 * The drills that a name stands for: "Fire & boat drill" is two. None unless every word is understood,
 * since "Fire drill (postponed)" and "Fire pump test" are not fire drills.
 */
export function drillsNamed(text: string): DrillKind[] {
  const whole = named(text);
  if (whole) return [...whole];
  const parts = text.split(/[&+/,;、，和及与]|\band\b/i).map(named);
  return parts.every((kinds) => kinds !== undefined) ? [...new Set(parts.flat())] : [];
}
