import type { DataSource } from 'typeorm';
import { prepared } from '#event-store';
import { RULES_VERSION } from '../platform/version.js';

/**
 * During an upgrade, old and new workers would rebuild each other's projections and make alerts come and go.
 * So the release that started last does the projecting, for as long as one of its workers is alive.
 */
export class Release {
  isCurrent = true;
  private announced = false;

  constructor(private readonly db: DataSource) {}

  async checkIn(): Promise<boolean> {
    const newer = await prepared(
      this.db,
      `WITH ours AS (
         INSERT INTO releases AS r VALUES ($1, now(), now()) ON CONFLICT (rules_version) DO UPDATE
         SET seen_at = now(), started_at = CASE WHEN $2 THEN r.started_at ELSE now() END RETURNING started_at)
       SELECT FROM releases other, ours
       WHERE rules_version <> $1 AND other.started_at > ours.started_at AND seen_at > now() - interval '15 seconds'`,
      [RULES_VERSION, this.announced],
    );
    this.announced = true;
    return (this.isCurrent = newer.length === 0);
  }
}
