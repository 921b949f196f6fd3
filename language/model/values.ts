// The parameter values that hold for one result.
import { describeBiases, overridden } from './design.js';
import type { Scenario, Stratum, Study, Value } from './study.js';

/** A scenario overrides a stratum, a stratum the study, and the study what is derived. */
export function valuesFor(study: Study, recoded: boolean, stratum?: Stratum, scenario?: Scenario | null): Value[] {
  const derived = describeBiases(study).flatMap((bias) => bias.derived(recoded));
  return overridden(derived, [...study.values, ...(stratum?.values ?? []), ...(scenario?.values ?? [])]);
}
