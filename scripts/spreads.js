import { Visitor } from 'rolldown/utils';

/** The rules make such objects at every entry. */
const HOT = /libs[\\/](compliance|events|naval[\\/]intact)[\\/].*\.js$/;

/**
 * Node 20 gives each `{ ...old, added }` a hidden class of its own, which slows all code that then reads it: a rebuild
 * by about a third. `{ ...null, ...old, added }` is the same object without that cost, and this step of the build
 * spares the source from saying so in hundreds of places. `bench/engine.js` shows whether a later Node still needs it.
 */
export const sharedShapes = {
  name: 'shared-shapes',
  transform: {
    filter: { id: HOT },
    handler(code) {
      const starts = [];
      new Visitor({
        ObjectExpression({ properties: [first, second] }) {
          if (first?.type === 'SpreadElement' && second) starts.push(first.start);
        },
      }).visit(this.parse(code));
      starts.sort((a, b) => a - b);
      return [0, ...starts].map((start, index) => code.slice(start, starts[index])).join('...null, ');
    },
  },
};
