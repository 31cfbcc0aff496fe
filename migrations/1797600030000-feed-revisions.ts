import type { MigrationInterface, QueryRunner } from 'typeorm';

export class FeedRevisions1797600030000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE calendar_feeds ADD COLUMN edition json');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE calendar_feeds DROP COLUMN edition');
  }
}
