export * from './hull/index.js';
export * from './living/index.js';
export * from './nmea/index.js';
export { batchesOf } from './batches.js';
export { bookletTemplate, bookletTemplateFile } from './booklet/template.js';
export { readCoordinate } from './cells/coordinates.js';
export { readNumber } from './cells/numbers.js';
export { unitOfField } from './cells/units.js';
export { withFlag } from './flags.js';
export { Import } from './import.js';
export { LIMITS } from './limits.js';
export { type ImportOptions, importOptions } from './options.js';
export {
  describeAt,
  faultOf,
  type Fleet,
  FormatError,
  type ImportFault,
  inBoth,
  type Remedy,
  type Source,
  sourceOf,
} from './reading.js';
export { templateFile, templates } from './registers/templates.js';
export { CSV_START, csvLine } from './tables/csv.js';
export { XLSX_TYPE, xlsxOf } from './tables/write-xlsx.js';
export { readJson } from './text/json-lines.js';
export { openText } from './text/lines.js';
