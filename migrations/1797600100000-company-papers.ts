import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CompanyPapers1797600100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Whose ship she is and what papers she holds, without reading through her positions.
      CREATE INDEX events_papers ON events (vessel) WHERE type IN (
        'vessel.registered', 'vessel.flag-changed', 'vessel.manager-changed', 'vessel.withdrawn',
        'certificate.issued', 'certificate.extended', 'certificate.withdrawn', 'survey.completed');

      -- The ships from whose logs one that joins can be given the company's papers.
      CREATE INDEX events_company_papers ON events (vessel)
        WHERE type = 'certificate.issued' AND (body LIKE '%"company":%' OR body LIKE '%"wholeFleet":true%');
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX events_papers, events_company_papers');
  }
}
