import type { Notice, WorkView } from '#api';
import type { Words } from '#events';

export interface About {
  readonly vessel: string;
  readonly vesselName: string;
}

export interface WorkNotice extends About {
  readonly type: 'work';
  readonly work: WorkView;
}

/** What an email may hold beyond what a webhook is promised: the office's bookings. */
export type AnyNotice = (Notice & { readonly booked?: Words }) | WorkNotice;

/** This topic's deadlines are first told of by a reminder. Any other's are by their alert. */
export const REMINDED_TOPIC = 'surveys';
