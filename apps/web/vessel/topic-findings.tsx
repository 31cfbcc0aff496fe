import { type ShipReport, useRules } from '../lib/report.js';
import { Findings } from '../ui/findings.js';
import { Panel } from '../ui/panel.js';

/** One topic's findings under its title; nothing if none of its rules applies to her. */
export function TopicFindings({ report, topic }: { report: ShipReport; topic: string }) {
  const title = useRules().topics.find(({ id }) => id === topic)?.title;
  const findings = report.findings.filter((finding) => finding.topic === topic);
  return (
    title &&
    findings.length > 0 && (
      <Panel title={title}>
        <Findings vessel={report.vessel} findings={findings} />
      </Panel>
    )
  );
}
