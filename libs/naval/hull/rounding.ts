/** Rounds every number in plain data, so that stored results are short and carry no noise from the last bits. */
export function rounded<Data>(data: Data, decimals = 4): Data {
  const scale = 10 ** decimals;
  const round = (_: string, value: unknown) =>
    typeof value === 'number' ? Math.round(value * scale) / scale : value;
  return JSON.parse(JSON.stringify(data, round)) as Data;
}
