// Every combination and order of biases on the risk-ratio scale.

const DIRECTIONS = [null, 'increased', 'decreased'];
const SELECTIONS = [
  null,
  { selected: true },
  ...DIRECTIONS.flatMap((direction) => [false, true].map((isU) => ({ direction, isU }))),
];
const MISCLASSIFICATIONS = [null, 'outcome', 'exposure', 'rare exposure'];

/** With both selection and misclassification, `first` says whether the misclassification came first. */
export const DESIGNS = [false, true]
  .flatMap((confounded) =>
    SELECTIONS.flatMap((selection) =>
      MISCLASSIFICATIONS.map((misclassified) => ({ confounded, selection, misclassified })),
    ),
  )
  .filter(({ confounded, selection, misclassified }) => confounded || selection || misclassified)
  .flatMap((design) =>
    (design.selection && design.misclassified ? [false, true] : [false]).map((first) => ({ ...design, first })),
  );

/** `inside` gives what stands between the braces of each kind of bias. */
export function statementsOf({ confounded, selection, misclassified, first }, inside = {}) {
  const assumptions = [selection?.direction && `${selection.direction} risk`, selection?.isU && 'S = U']
    .filter(Boolean)
    .join(', ');
  const ordered = [
    selection && `selection ${assumptions && `assuming ${assumptions}`} { ${inside.selection ?? ''} }`,
    misclassified &&
      `misclassification of ${misclassified === 'outcome' ? 'outcome' : 'exposure'} { ${inside.misclassification ?? ''} }`,
  ];
  return [
    'outcome rare',
    misclassified === 'rare exposure' && 'exposure rare',
    selection?.selected && 'population selected',
    confounded && `confounding { ${inside.confounding ?? ''} }`,
    ...(first ? ordered.toReversed() : ordered),
  ]
    .filter(Boolean)
    .join(' ');
}
