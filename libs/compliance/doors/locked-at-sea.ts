import { rule, type Verdict, type View } from '../engine/index.js';
import { voyage } from '../ship/index.js';
import { type Door, doors, type Lock } from './doors.js';
import { shellDoorException } from './shell-exceptions.js';

export const mustLock = (door: Omit<Door, 'entry'>): boolean => door.mustLock ?? door.kind === 'shell';

function isExcused(view: View, door: Door, { purpose }: Lock): boolean {
  const exception = purpose && shellDoorException(view, door, purpose, purpose.at);
  if (!exception) return false;
  return exception.ground === 'berthing' ? !view.reached(exception.deadline) : exception.granted;
}

function judge(view: View, door: Door, lock: Lock | undefined): Pick<Verdict, 'status' | 'message'> {
  if (!lock) {
    return {
      status: 'unknown',
      message: {
        en: `"${door.door}" is closed, but the log does not say that it is locked. Check its locks, and log it.`,
        zh: `“${door.door}”已关闭，但记录未表明已锁紧。请检查锁紧装置并记录。`,
      },
    };
  }
  if (lock.locked) return { status: 'ok', message: { en: 'Closed and locked.', zh: '已关闭并锁紧。' } };
  if (isExcused(view, door, lock)) {
    return {
      status: 'ok',
      message: {
        en: 'Unlocked for berthing, or at a safe anchorage.',
        zh: '因靠离泊或在安全锚地而解除锁紧。',
      },
    };
  }
  return {
    status: 'breach',
    message: {
      en: `"${door.door}" is closed but not locked at sea. Lock it now.`,
      zh: `“${door.door}”在航行中已关闭但未锁紧。请立即锁紧。`,
    },
  };
}

export const doorLockedAtSea = rule({
  id: 'door.locked-at-sea',
  title: { en: 'Locking of shell doors', zh: '航行中锁紧首门、尾门和舷门' },
  citation: 'SOLAS II-1/22.7, 22.8',
  test: 'At sea, a closed shell door, and any opening registered with `mustLock`, is also locked. It is `unknown` while the log has no word on its locks since it closed. The exceptions for berthing and anchorages are those of `door.closed-at-sea`, which alone judges an open door.',
  assess(view) {
    const { atSea, departure } = view.read(voyage);
    if (!atSea) return undefined;
    return view.read(doors).flatMap((door): Verdict[] => {
      const { state } = door;
      if (!state || state.open || !mustLock(door)) return [];
      const { status, message } = judge(view, door, state.lock);
      return [
        { subject: door.door, status, message, evidence: [state.entry, state.lock?.entry, departure?.entry] },
      ];
    });
  },
});
