// The one catalogue of sensitivity parameters. The names are those of the papers and of R's EValue.
import type { Bias } from './study.js';
import type { Group, Words } from './words.js';

export interface Parameter {
  readonly scale: 'RR' | 'OR' | 'RD';
  /** The blocks that may hold it. */
  readonly biases: readonly Bias['kind'][];
  /** What it ties together: the unmeasured factor to exposure or selection, or to the outcome; or a record to the truth. */
  readonly link: 'imbalance' | 'effect' | 'recording';
  /** The parameter that this is another form of. A study gives only one form at a time. */
  readonly formOf?: 'RRAUc' | 'RRUcY';
  readonly subscript: (words: Words) => string;
  /** A few words, to stand beside the value. */
  readonly hint: (words: Words) => string;
  /** The definition, as one sentence. */
  readonly meaning: (words: Words) => string;
}

const CATALOGUE = {
  RRAUc: {
    ...confounding('RR', 'imbalance', 'AUc'),
    hint: (w) => `${w.confounder}: ${w.one.label} vs ${w.zero.label}`,
    meaning: (w) => moreCommon(w.confounder, w.one.among, w.zero.among) + '.',
  },
  RRUcY: {
    ...confounding('RR', 'effect', 'UcY'),
    hint: (w) => `${w.confounder} → ${w.outcome}`,
    meaning: (w) => `${higherAcrossLevels(`${w.risk} is`, w.confounder)}, within either exposure group.`,
  },
  ORAUc: {
    ...confounding('OR', 'imbalance', 'AUc'),
    formOf: 'RRAUc',
    hint: (w) => `${w.confounder} ↔ exposure, as odds`,
    meaning: (w) => higherAcrossLevels(`the odds of being ${w.one.among} are`, w.confounder) + '.',
  },
  ORUcY: {
    ...confounding('OR', 'effect', 'UcY'),
    formOf: 'RRUcY',
    hint: (w) => `${w.confounder} → ${w.outcome}, as odds`,
    meaning: (w) =>
      `${higherAcrossLevels(`the odds of ${w.outcome} are`, w.confounder)}, within either exposure group.`,
  },
  RRUcA: {
    ...confounding('RR', 'imbalance', 'UcA'),
    formOf: 'RRAUc',
    hint: (w) => `${w.confounder} → being ${w.one.among}`,
    meaning: (w) => higherAcrossLevels(`the chance of being ${w.one.among} is`, w.confounder) + '.',
  },
  RRYUc: {
    ...confounding('RR', 'effect', 'YUc'),
    formOf: 'RRUcY',
    hint: (w) => `${w.confounder}: cases vs non-cases`,
    meaning: (w) =>
      `At most how many times more common the high-risk level of ${w.confounder} is among those with ${w.outcome} than among those without.`,
  },
  RDAUc: {
    ...confounding('RD', 'imbalance', 'AUc'),
    hint: (w) => `${w.confounder}: gap between the groups`,
    meaning: (w) =>
      `At most how far the share at any level of ${w.confounder}, other than the reference level, differs between ${w.one.name} and ${w.zero.name}.`,
  },
  RDUcY: {
    ...confounding('RD', 'effect', 'UcY'),
    hint: (w) => `${w.confounder} → ${w.outcome}, as a difference`,
    meaning: (w) =>
      `At most how far ${w.risk} at any level of ${w.confounder} differs from that at the reference level, within either exposure group.`,
  },
  RRUsYA1: selectionEffect(1),
  RRSUsA1: selectionImbalance(1),
  RRUsYA0: selectionEffect(0),
  RRSUsA0: selectionImbalance(0),
  RRAUsS: imbalanceInSelected('Us', ['selection'], (w) => w.selector),
  RRUsYS: effectInSelected('Us', ['selection'], (w) => w.selector),
  RRAUscS: imbalanceInSelected('Usc', ['confounding', 'selection'], bothFactors),
  RRUscYS: effectInSelected('Usc', ['confounding', 'selection'], bothFactors),
  RRAYy: outcomeRecording(false),
  RRAYyS: outcomeRecording(true),
  ORYAa: exposureRecording('OR', false),
  ORYAaS: exposureRecording('OR', true),
  RRYAa: exposureRecording('RR', false),
  RRYAaS: exposureRecording('RR', true),
} satisfies Record<string, Parameter>;

export type ParameterName = keyof typeof CATALOGUE;
export const PARAMETERS: Readonly<Record<ParameterName, Parameter>> = CATALOGUE;
export const PARAMETER_NAMES = Object.keys(CATALOGUE) as ParameterName[];

const SPELLINGS = new Map<string, ParameterName>([
  ...PARAMETER_NAMES.map((name) => [name.toLowerCase(), name] as const),
  // As Ding & VanderWeele 2016 write them.
  ['rreu', 'RRAUc'],
  ['rrud', 'RRUcY'],
  ['oreu', 'ORAUc'],
  ['orud', 'ORUcY'],
  ['rdeu', 'RDAUc'],
  ['rdud', 'RDUcY'],
]);

/** Finds a parameter, whatever its letter case and underscores. */
export function parameterNamed(written: string): ParameterName | undefined {
  return SPELLINGS.get(written.toLowerCase().replaceAll('_', ''));
}

/** The name that all forms of a parameter share. */
export function slotOf(name: ParameterName): ParameterName {
  return PARAMETERS[name].formOf ?? name;
}

/** The value at which a parameter does nothing. */
export function neutralValue(name: ParameterName): number {
  return PARAMETERS[name].scale === 'RD' ? 0 : 1;
}

function confounding(scale: Parameter['scale'], link: Parameter['link'], subscript: string) {
  return { scale, link, biases: ['confounding'], subscript: () => subscript } as const;
}

function selectionEffect(arm: 0 | 1): Parameter {
  return {
    scale: 'RR',
    biases: ['selection'],
    link: 'effect',
    subscript: (w) => `UsY${w.recorded === 'outcome' ? '*' : ''}|${armSymbol(w, arm)}`,
    hint: (w) => `${w.selectionIsU ? 'selection' : w.selector} → ${w.outcome} (${armGroup(w, arm).label})`,
    meaning(w) {
      const risk = w.recorded === 'outcome' ? `${w.risk}, as recorded,` : w.risk;
      const contrast = w.selectionIsU
        ? `At most how many times higher or lower ${risk} is in those selected than in those not selected`
        : higherAcrossLevels(`${risk} is`, w.selector);
      return `${contrast}, ${withinArm(w, arm)}.`;
    },
  };
}

function selectionImbalance(arm: 0 | 1): Parameter {
  const [more, less] = arm === 1 ? ['selected', 'not selected'] : ['not selected', 'selected'];
  return {
    scale: 'RR',
    biases: ['selection'],
    link: 'imbalance',
    subscript: (w) => `SUs|${armSymbol(w, arm)}`,
    hint: (w) => `${w.selector}: ${more} vs ${less} (${armGroup(w, arm).label})`,
    meaning: (w) => `${moreCommon(w.selector, `in those ${more}`, `in those ${less}`)}, ${withinArm(w, arm)}.`,
  };
}

function imbalanceInSelected(symbol: string, biases: Bias['kind'][], factor: (words: Words) => string): Parameter {
  return {
    scale: 'RR',
    biases,
    link: 'imbalance',
    subscript: () => `A${symbol}|S=1`,
    hint: (w) => `${factor(w)}: ${w.one.label} vs ${w.zero.label}`,
    meaning: (w) => `${moreCommon(factor(w), w.one.among, w.zero.among)}, in the selected population.`,
  };
}

function effectInSelected(symbol: string, biases: Bias['kind'][], factor: (words: Words) => string): Parameter {
  return {
    scale: 'RR',
    biases,
    link: 'effect',
    subscript: () => `${symbol}Y|S=1`,
    hint: (w) => `${factor(w)} → ${w.outcome}`,
    meaning: (w) =>
      `${higherAcrossLevels(`${w.risk} is`, factor(w))}, within either exposure group of the selected population.`,
  };
}

function outcomeRecording(inSelected: boolean): Parameter {
  return {
    scale: 'RR',
    biases: ['misclassification'],
    link: 'recording',
    subscript: () => `AY*|y${inSelected ? ',S=1' : ''}`,
    hint: (w) => `recording of ${w.outcome}: ${w.one.label} vs ${w.zero.label}`,
    meaning: (w) =>
      `At most how many times more likely ${w.outcome} is to be recorded ${w.one.among} than ${w.zero.among}, ` +
      `for ${inSelected ? 'selected ' : ''}people whose true outcome is the same.`,
  };
}

// Recoding swaps cases and non-cases here: the same odds ratio as swapping the groups, and a rare exposure stays rare.
function exposureRecording(scale: 'OR' | 'RR', inSelected: boolean): Parameter {
  const people = `${inSelected ? 'selected ' : ''}people`;
  return {
    scale,
    biases: ['misclassification'],
    link: 'recording',
    subscript: () => `YA*|a${inSelected ? ',S=1' : ''}`,
    hint: (w) => `recorded as exposed: ${w.recoded ? 'non-cases vs cases' : 'cases vs non-cases'}`,
    meaning(w) {
      const [more, less] = w.recoded ? ['without', 'with it'] : ['with', 'without it'];
      const between = `for ${people} ${more} ${w.outcome} than for those ${less}`;
      return scale === 'RR'
        ? `At most how many times higher the chance of being recorded as exposed is ${between}, when their true exposure is the same.`
        : `At most how many times higher the odds of being recorded as exposed are ${between}: the larger of the ratios of true and of false positives, over the smaller of the ratios of true and of false negatives.`;
    },
  };
}

function moreCommon(factor: string, here: string, there: string): string {
  return `At most how many times more common any level of ${factor} is ${here} than ${there}`;
}

function higherAcrossLevels(quantityIs: string, factor: string): string {
  return `At most how many times higher ${quantityIs} at one level of ${factor} than at another`;
}

function bothFactors(words: Words): string {
  return `${words.confounder} and ${words.selector} combined`;
}

function armGroup(words: Words, arm: 0 | 1): Group {
  return arm === 1 ? words.one : words.zero;
}

function armSymbol(words: Words, arm: 0 | 1): string {
  return `A${words.recorded === 'exposure' ? '*' : ''}=${arm}`;
}

function withinArm(words: Words, arm: 0 | 1): string {
  return armGroup(words, arm).among + (words.recorded === 'exposure' ? ' as recorded' : '');
}
