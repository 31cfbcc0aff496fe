/** A feed runs for months, so each line has its time. */
export const say = (message: string) => console.error(`${new Date().toISOString().slice(0, 19)}Z ${message}`);

/** Says a trouble once, however often it is met, and then that it is over. */
export class Trouble {
  private said?: string;

  met(message: string): void {
    if (message !== this.said) say(message);
    this.said = message;
  }

  over(message: string): void {
    if (this.said) say(message);
    this.said = undefined;
  }
}
