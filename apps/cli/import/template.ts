import { writeFile } from 'node:fs/promises';
import { templateFile, templates } from '#formats';
import { CliError } from '../cli-error.js';

export async function writeTemplate(
  name: string | undefined,
  { output, language }: { output?: string; language: 'en' | 'zh' },
) {
  if (name === undefined) {
    return console.log(
      templates.map(({ template, title }) => `${template.padEnd(36)}${title[language]}`).join('\n'),
    );
  }
  const template = templates.find((each) => each.template === name);
  if (!template) throw new CliError(`There is no template ${name}. "plimsoll template" lists them.`);
  const bytes = await templateFile(template, /\.xlsx$/i.test(output ?? '') ? 'xlsx' : 'csv', language);
  if (output === undefined) return void process.stdout.write(bytes);
  await writeFile(output, bytes, { flag: 'wx' }).catch((error: Error) => {
    throw new CliError(`Cannot write ${output}: ${error.message}`);
  });
}
