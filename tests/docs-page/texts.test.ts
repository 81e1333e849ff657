import { expect, test } from 'vitest';
import { keyedTexts } from '../../packages/server/docs-page/texts.js';

test('text that is no number is sent, for the server to explain', () => {
  const given = { name: 'page', type: { kind: 'number' }, index: 0, isField: true, value: 'abc' };
  expect(keyedTexts(given, 'query', {})).toEqual([['page', 'abc']]);
});
