import { describeFault, type LoggedEvent, logsOf, MAX_FAULTS, Refusal } from '#events';
import { describeAt, faultOf, type ImportFault, openText, readJson } from '#formats';
import { CliError } from '../cli-error.js';
import { openSource } from '../sources.js';

const MAX_BYTES = 500 * 2 ** 20;

/** Reads a JSON Lines file into each vessel's log, or says which lines are wrong. */
export async function readLogs(file: string): Promise<Map<string, LoggedEvent[]>> {
  const source = await openSource(file);
  if (source.size > MAX_BYTES) throw new CliError(`${file} is larger than ${MAX_BYTES / 2 ** 20} MB`);
  const placeOf = (line?: number) => (line ? `${file}, line ${line}` : file);
  const note = (message: string) => console.error(describeAt({ file }, message.split('. ')[0]!));

  const inputs: unknown[] = [];
  const lines: (number | undefined)[] = [];
  const faults: ImportFault[] = [];
  try {
    for await (const reading of readJson(await openText(source, { options: {}, note }))) {
      if ('event' in reading) lines[inputs.push(reading.event) - 1] = reading.place.row;
      else if (faults.push(reading.fault) === MAX_FAULTS) break;
    }
  } catch (error) {
    const fault = faultOf(error, {});
    // This command has no option for the encoding.
    faults.push(fault.option ? { ...fault, message: 'not valid UTF-8. Save the file as UTF-8.' } : fault);
  }
  if (faults.length > 0) {
    throw new CliError(
      faults.map(({ row, message }) => describeAt({ file: placeOf(row) }, message)).join('\n'),
    );
  }
  if (inputs.length === 0) throw new CliError(`${file} holds no events`);

  try {
    return logsOf(inputs);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new CliError(
      error.faults.map((fault) => describeFault(fault, placeOf(lines[fault.index]))).join('\n'),
    );
  }
}
