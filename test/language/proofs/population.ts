// A whole population as a table of exact probabilities, and the bias parameters worked out from their definitions.
// Nothing here uses the code under test.

const BOTH = [0, 1];

/**
 * `laws` give P(Uc), P(Us) and the chance that A, Y, the recorded copy M, and S are 1, each from what causes it.
 * A row's `seenA` and `seenY` are what the study records.
 */
export function populationOf(laws) {
  const chance = (probability, value) => (value ? probability : 1 - probability);
  const rows = [];
  for (const [uc, pUc] of laws.uc.entries()) {
    for (const [us, pUs] of laws.us.entries()) {
      for (const a of BOTH) {
        for (const y of BOTH) {
          for (const m of laws.recorded ? BOTH : [1]) {
            for (const s of BOTH) {
              const row = {
                uc,
                us,
                a,
                y,
                s,
                seenA: laws.misclassified === 'exposure' ? m : a,
                seenY: laws.misclassified === 'outcome' ? m : y,
              };
              const recorded = laws.recorded ? chance(laws.recorded(row), m) : 1;
              const p =
                pUc *
                pUs *
                chance(laws.exposed(row), a) *
                chance(laws.risk(row), y) *
                recorded *
                chance(laws.selected(row), s);
              if (p > 0) rows.push({ ...row, both: `${uc} ${us}`, p });
            }
          }
        }
      }
    }
  }
  return new Population(rows, laws.risk);
}

class Population {
  constructor(rows, riskLaw) {
    Object.assign(this, { rows, riskLaw });
  }

  where(wanted) {
    const conditions = Object.entries(wanted);
    return new Population(
      this.rows.filter((row) => conditions.every(([name, value]) => row[name] === value)),
      this.riskLaw,
    );
  }

  mean(value) {
    const sum = (of) => this.rows.reduce((total, row) => total + row.p * of(row), 0);
    return sum(value) / sum(() => 1);
  }

  share(name, level = 1) {
    return this.mean((row) => Number(row[name] === level));
  }

  levels(name) {
    return [...new Set(this.rows.map((row) => row[name]))];
  }

  /** The risk if everyone's exposure were set to `a`. */
  riskUnder(a) {
    return this.mean((row) => this.riskLaw({ ...row, a }));
  }

  /** The highest risk over the lowest, across the levels of a factor. `scale` can make odds of them. */
  spread(outcome, factor, scale = (risk) => risk) {
    const risks = this.levels(factor).map((level) => scale(this.where({ [factor]: level }).share(outcome)));
    return Math.max(...risks) / Math.min(...risks);
  }

  /** At most how many times more common a level is here than in `other`. */
  imbalance(other, factor) {
    return Math.max(1, ...this.levels(factor).map((level) => this.share(factor, level) / other.share(factor, level)));
  }
}

export const odds = (risk) => risk / (1 - risk);

/** Confounding by `factor`, where `one` is the exposure that plays A = 1. */
export function confoundingOf(people, factor, one) {
  const [first, second] = [one, 1 - one].map((a) => people.where({ a }));
  return {
    imbalance: first.imbalance(second, factor),
    effect: Math.max(first.spread('y', factor), second.spread('y', factor)),
  };
}

/** The parameters of selection in the total population, about the variables `exposure` and `outcome`. */
export function selectionOf(people, one, { direction, isU }, exposure = 'a', outcome = 'y') {
  const arms = [direction !== 'decreased' && 1, direction !== 'increased' && 0].filter((arm) => arm !== false);
  const values = arms.flatMap((arm) => {
    const group = people.where({ [exposure]: arm ? one : 1 - one });
    const [more, less] = [arm, 1 - arm].map((s) => group.where({ s }));
    return [
      `RRUsYA${arm} = ${group.spread(outcome, 'us')}`,
      ...(isU ? [] : [`RRSUsA${arm} = ${more.imbalance(less, 'us')}`]),
    ];
  });
  return values.join(' ');
}

export function goesWith(people, direction, exposure = 'a', outcome = 'y') {
  const gaps = BOTH.map(
    (a) => people.where({ [exposure]: a, s: 1 }).share(outcome) - people.where({ [exposure]: a, s: 0 }).share(outcome),
  );
  return !direction || gaps.every((gap) => (direction === 'increased' ? gap > 0 : gap < 0));
}

/** Laws that differ freely by whatever may cause each variable. */
export function randomLaws(random, { confounded, selection, misclassified, first }, levels = 3) {
  const table = (least, most) => {
    const values = new Map();
    return (...keys) =>
      values.get(keys.join()) ?? values.set(keys.join(), random.between(least, most)).get(keys.join());
  };
  const ofExposure = misclassified?.endsWith('exposure');
  // The bounds for a misclassified exposure hold in the limit of a rare outcome, or a rare exposure too.
  const [outcomeScale, exposureScale] = [ofExposure ? 1e-7 : 1, misclassified === 'rare exposure' ? 1e-7 : 1];
  const [exposed, base, effect, selected] = [table(0.05, 0.95), table(0.1, 1), table(0.15, 0.95), table(0.03, 0.97)];
  const [interaction, sensitivity, falsePositives] = [table(0.8, 1), table(0.7, 0.99), table(0.01, 0.1)];
  const accuracy = (group) => [sensitivity(group), falsePositives(group) * exposureScale];
  return {
    uc: random.shares(confounded ? levels : 1),
    us: random.shares(!selection ? 1 : selection.isU ? 2 : levels),
    exposed: ({ uc }) => exposed(uc) * exposureScale,
    risk: ({ a, uc, us }) => base(uc, us) * effect(a) * interaction(a, uc, us) * outcomeScale,
    selected: ({ a, seenA, us }) =>
      !selection ? 1 : selection.isU ? us : selected(first && !selection.selected ? seenA : a, us),
    misclassified: ofExposure ? 'exposure' : misclassified,
    recorded: misclassified && (({ a, y }) => (ofExposure ? accuracy(y)[1 - a] : accuracy(a)[1 - y])),
    accuracy,
  };
}

/** Few are selected: from the group `one` only those at high risk, and from the other a rare level at low risk, far more than the rest. */
export function worstSelection(one, baseRisk) {
  const few = 1e-6;
  const isHigh = (a, us) => (a === one ? us === 1 : us !== 2);
  return {
    us: [0.5 - few, 0.5, few],
    risk: ({ a, us }) => baseRisk(a) * (isHigh(a, us) ? 4 : 1),
    selected: ({ a, us }) => (a === one ? (us === 1 ? few : few ** 2) : us === 2 ? 0.5 : few / 2),
  };
}
