export interface About {
  readonly vessel: string;
  readonly vesselName: string;
}

/** Reminders go out for this topic's deadlines. Weekly drills would ring the whole ladder every week. */
export const REMINDED_TOPIC = 'surveys';
