// A label tells estimates apart in reports, so no two of one measure may share it.
import { quoted } from '../../model/display.js';
import type { Study } from '../../model/study.js';
import type { Findings } from '../reader.js';

export function checkLabels({ estimates }: Study, findings: Findings): void {
  const seen = new Set<string>();
  for (const { label, measure, stratum, place } of estimates) {
    if (label === null || place.row !== undefined) continue;
    const key = stratum ? label : `${measure.abbreviation} ${label}`;
    if (seen.has(key)) {
      const message = `${stratum ? 'A stratum' : 'An estimate'} labelled ${quoted(label)} exists already. Give each its own label.`;
      findings.report('duplicate', message, place.anchor);
    }
    seen.add(key);
  }
}
