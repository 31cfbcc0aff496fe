import type { Day, Finding } from '#compliance';
import type { AlertChangeKind } from '../../alerts/alert.entity.js';
import type { AlertView } from '../../alerts/alert.view.js';

export interface Reminder extends Finding {
  readonly topic: string;
  /** The last day on which it can be done. */
  readonly closesOn: Day;
  /** Which reminder this is; null for the one that says that it has fallen due. */
  readonly daysBefore: number | null;
}

export interface About {
  readonly vessel: string;
  readonly vesselName: string;
}

export interface AlertNotice extends About {
  readonly type: `alert.${AlertChangeKind | 'unacknowledged'}`;
  readonly alert: AlertView;
}

export interface ReminderNotice extends About {
  readonly type: 'reminder';
  readonly reminder: Reminder;
}

/** One thing to tell one subscriber. A webhook gets it as it is, so its shape is public. */
export type Notice = AlertNotice | ReminderNotice;

/** Reminders go out for this topic's deadlines. Weekly drills would ring the whole ladder every week. */
export const REMINDED_TOPIC = 'surveys';
