import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';

/** A workbook of one sheet, from its XML. Style 1 is a date and time, and style 2 a percentage. */
export function workbook(rows, { properties = '', parts = {} } = {}) {
  const zip = new yazl.ZipFile();
  const all = {
    'xl/workbook.xml': `<workbook>${properties}<sheets><sheet name="Fuel" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="one.xml"/></Relationships>',
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="10"/></cellXfs></styleSheet>',
    'xl/one.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ...parts,
  };
  for (const [name, content] of Object.entries(all))
    zip.addBuffer(Buffer.from(content), name, { mtime: new Date(2026, 0) });
  zip.end();
  return buffer(zip.outputStream);
}

export const texts = (...cells) =>
  cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join('');
