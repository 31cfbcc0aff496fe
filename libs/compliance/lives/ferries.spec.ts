import { describeLife } from './testing/check.js';

for (const ship of ['shuttleFerry', 'domesticRoPax']) describeLife(ship);
