import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

/** Whether a living process is a Postgres. If nothing can tell, it is taken for one, and its lock is left alone. */
export function isPostgres(pid: number, proc = '/proc'): boolean {
  try {
    return fs.readFileSync(`${proc}/${pid}/cmdline`, 'utf8').includes('postgres');
  } catch {
    const { error, stdout } =
      process.platform === 'win32'
        ? spawnSync('tasklist', ['/FI', `PID eq ${pid}`, '/NH'], { encoding: 'utf8', windowsHide: true })
        : spawnSync('ps', ['-p', String(pid), '-o', 'comm='], { encoding: 'utf8' });
    return error !== undefined || stdout.includes('postgres');
  }
}
