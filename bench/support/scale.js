/** `BENCH_SCALE=0.01 npm run bench` shrinks the work, to see that all runs. Its figures then mean nothing. */
export const scaled = (count) => Math.ceil(count * Number(process.env.BENCH_SCALE ?? 1));
