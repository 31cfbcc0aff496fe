/** For the axis of a curve: round values that cover these ones, in about `count` steps. */
export function ticksFor(values: readonly number[], count: number): number[] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const rough = (high - low || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6)];
  return Array.from({ length: Math.max(2, last - first + 1) }, (_, n) =>
    Number(((first + n) * step).toPrecision(8)),
  );
}
