import type { Words } from '#events';
import { describeAt, type ImportFault, type Place, type Remedy } from './reading.js';

const MAX_NOTES = 200;

/** What an import assumed, ignored or doubted, each said once. */
export class Remarks {
  private readonly byText = new Map<string, ImportFault>();

  add = (said: string | Words, place: Place = {}, remedy?: Remedy): void => {
    const [message, messageZh] = typeof said === 'string' ? [said] : [said.en, said.zh];
    if (this.byText.size < MAX_NOTES)
      this.byText.set(describeAt(place, message), { ...place, message, messageZh, remedy });
  };

  get all(): ImportFault[] {
    return [...this.byText.values()];
  }
}
