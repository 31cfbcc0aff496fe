import { lookup, rule, steady, type Verdict, type View } from '../../engine/index.js';
import { atSeaAfter, atSeaSince, UNRECORDED_DEPARTURE } from '../../ship/index.js';
import { type Door, doors, mustLock } from './doors.js';
import { doorFaults } from './faults.js';
import type { Lock } from './logged.js';
import { outdatedWords, outdatingOf } from './outdated.js';
import { shellDoorException } from './shell-exceptions.js';

type Judgement = Omit<Verdict, 'subject'>;

function unlocked(view: View, door: Door, { purpose, at }: Lock): Judgement {
  const exception = purpose && shellDoorException(view, door, purpose, purpose.at);
  const deadline = exception && 'deadline' in exception ? exception.deadline : undefined;
  if (deadline ? !view.reached(deadline) : exception?.ground === 'at-anchor' && exception.granted) {
    const message = { en: 'Unlocked for berthing, or by authority.', zh: '因靠离泊或经授权而解除锁紧。' };
    return { status: 'ok', message, deadline };
  }
  const message = {
    en: `"${door.door}" is closed but not locked at sea. Lock it now.`,
    zh: `“${door.door}”在航行中已关闭但未锁紧。请立即锁紧。`,
  };
  if (!atSeaAfter(view, deadline ?? at)) return { status: 'unknown', message, cause: UNRECORDED_DEPARTURE };
  return {
    status: 'breach',
    message,
    evidence: [exception?.ground === 'contradicted' ? exception.way.entry : undefined],
  };
}

function judge(view: View, door: Door, lock: Lock | undefined): Judgement {
  const subject = door.door;
  if (lock && !lock.locked) return unlocked(view, door, lock);
  const outdating = outdatingOf(view, door);
  if (outdating) {
    const cause = { rule: 'door.closed-at-sea', subject };
    return { status: 'unknown', message: outdatedWords(door, outdating), evidence: [outdating.entry], cause };
  }
  const broken = lookup(view.read(doorFaults), subject)?.find(({ fault }) => fault === 'mechanism');
  if (broken) {
    return {
      status: 'unknown',
      message: {
        en: `The securing gear of "${subject}" is out of order, so its locks may not hold. Repair it, and log the fault as cleared.`,
        zh: `“${subject}”的紧固装置有故障，锁紧可能不可靠。请修复并记录故障已排除。`,
      },
      evidence: [broken.entry],
      cause: { rule: 'door.fault', subject },
      actions: [{ type: 'door.fault-cleared', data: { door: subject, fault: broken.fault } }],
    };
  }
  if (lock) return { status: 'ok', message: { en: 'Closed and locked.', zh: '已关闭并锁紧。' } };
  return {
    status: 'unknown',
    message: {
      en: `"${subject}" is closed, but the log does not say that it is locked. Check its locks, and log it.`,
      zh: `“${subject}”已关闭，但记录未表明已锁紧。请检查锁紧装置并记录。`,
    },
  };
}

const shutDoorsToLock = steady(({ read }) =>
  read(doors).filter((door) => door.state && !door.state.open && mustLock(door)),
);

export const doorLockedAtSea = rule({
  id: 'door.locked-at-sea',
  title: { en: 'Locking of shell doors', zh: '航行中锁紧首门、尾门和舷门' },
  citation: 'SOLAS II-1/22.7, 22.8',
  test: 'At sea, a closed shell door, and any opening registered with `mustLock`, is also locked. It is `unknown` while the log has no word on its locks since it closed. The exceptions are those of `door.closed-at-sea`, which alone judges an open door.',
  reach:
    'Opening the door, and whatever outdates its closing, outdates its locks. So does a fault in its securing gear.',
  assess(view) {
    const departure = view.read(atSeaSince);
    if (!departure) return undefined;
    return view.read(shutDoorsToLock).map((door): Verdict => {
      const { entry, lock } = door.state!;
      const { status, message, deadline, cause, actions, evidence = [] } = judge(view, door, lock);
      return {
        subject: door.door,
        status,
        message,
        deadline,
        cause,
        actions: actions ?? [{ type: 'door.locked', data: { door: door.door } }],
        evidence: [entry, lock?.entry, departure.entry, ...evidence],
      };
    });
  },
});
