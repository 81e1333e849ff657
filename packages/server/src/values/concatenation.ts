// Code that joins pieces of output. Each `+` makes a string at run time, so it is written with few of them.

/** One of several outputs. The first case whose condition holds is taken. */
export interface Choice {
  cases: [condition: string, pieces: Piece[]][];
  otherwise: Piece[];
}

/** A piece of output: fixed text, an expression, or a choice. */
export type Piece = string | { code: string } | Choice;

/** Keys and literals reach the source only through `JSON.stringify`, so no schema can inject code. */
export const quoted = (text: string): string => JSON.stringify(text);

const isChoice = (piece: Piece | undefined): piece is Choice => typeof piece === 'object' && 'cases' in piece;

const eachBranch = ({ cases, otherwise }: Choice, change: (pieces: Piece[]) => Piece[]): Choice => ({
  cases: cases.map(([condition, pieces]) => [condition, change(pieces)]),
  otherwise: change(otherwise),
});

/** Two neighbours as one piece, where that saves a `+`: text joins text, and moves into a choice's branches. */
function merged(left: Piece | undefined, right: Piece): Piece | undefined {
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  if (typeof left === 'string' && isChoice(right)) return eachBranch(right, (pieces) => [left, ...pieces]);
  if (isChoice(left) && typeof right === 'string') return eachBranch(left, (pieces) => [...pieces, right]);
}

function expressionOf(piece: Piece): string {
  if (typeof piece === 'string') return quoted(piece);
  if (!isChoice(piece)) return piece.code;
  const cases = piece.cases.map(([condition, pieces]) => `${condition} ? ${concatenation(pieces)} : `);
  return `(${cases.join('')}${concatenation(piece.otherwise)})`;
}

export function concatenation(pieces: Piece[]): string {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const both = merged(joined.at(-1), piece);
    if (both === undefined) joined.push(piece);
    else joined[joined.length - 1] = both;
  }
  return joined.map(expressionOf).join(' + ') || '""';
}
