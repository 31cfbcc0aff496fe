// package.json points `#naval` and the rest at dist/. The import rules need the sources behind them.
const path = require('node:path');
const { imports } = require('../package.json');

const source = (name) => path.join(__dirname, '..', 'libs', name.slice(1), 'index.ts');

module.exports = {
  resolve: { alias: Object.fromEntries(Object.keys(imports).map((name) => [name, source(name)])) },
};
