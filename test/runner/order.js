import Sequencer from '@jest/test-sequencer';

const isUnit = ({ context }) => Number(context.config.displayName.name === 'unit');

/** Specs with servers take longest, whatever their size. They start first, and unit specs fill the gaps at the end. */
export default class Order extends Sequencer {
  sort(specs) {
    return super.sort(specs).sort((a, b) => isUnit(a) - isUnit(b));
  }
}
