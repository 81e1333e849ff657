import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { implement } from '@farcall/server';
import { defineApi, query } from '@farcall/shared';
import { expect, test } from '../support/playwright.js';
import { findProgram, ROOT } from '../support/programs.js';
import { limits, VALUES } from '../support/value-table.js';
import { terminalIn } from './try-it.js';

const rows = Object.entries(VALUES);

/** The table's own API, with each value as an example, which the form takes apart into its fields. */
const api = defineApi(
  'Values',
  Object.fromEntries(
    rows.map(([name, { schema, returns, pairs }]) => [
      name,
      query({ args: [schema], returns, examples: pairs.map(([sent]) => ({ args: [sent] })) }),
    ]),
  ),
);

/** In the page, since a round trip for each click would be most of the test's time. */
async function tryEach() {
  const until = async (find) => {
    while (!find()) await new Promise((resolve) => setTimeout(resolve));
    return find();
  };
  const tried = [];
  for (const details of document.querySelectorAll('.try')) {
    details.open = true;
    const form = await until(() => details.querySelector('form'));
    const [send, ...copies] = form.querySelectorAll('.buttons button');
    const examples = form.querySelector('[aria-label=Example]');
    for (const { index } of examples.options) {
      examples.selectedIndex = index;
      if (index) examples.dispatchEvent(new Event('change'));
      send.click();
      await until(() => !send.ariaDisabled);
      const shown = form.querySelector('.answer pre, .issue:not(:empty)')?.textContent ?? '';
      const [curl, client] = copies.slice(0, 2).map((copy) => {
        copy.click();
        return form.querySelector('.snippet pre')?.textContent;
      });
      const isJson = form.querySelector('[placeholder=JSON]') !== null;
      tried.push({ shown, curl, client, isJson });
    }
    form.remove();
  }
  return tried;
}

test('each row of the table of values is the same by Send, by curl and by the client call', async ({
  serve,
  visit,
  scratchFolder,
}) => {
  test.skip(!findProgram('curl'), 'curl is not installed');
  test.slow();
  const got = [];
  const echo = (value) => {
    got.push(value);
    return value;
  };
  const table = join(ROOT, 'tests/support/value-table.ts');
  const { baseUrl } = await serve({
    services: [implement(api).handlers(Object.fromEntries(rows.map(([name]) => [name, echo])))],
    limits,
    docs: { contractImport: () => ({ name: 'valuesApi', from: table }) },
  });
  const cases = rows.flatMap(([name, { pairs }]) =>
    pairs.map(([, result], index) => ({ name: `${name} ${index}`, result })),
  );
  const { cwd, shell, node } = terminalIn(scratchFolder());

  const page = await visit(`${baseUrl}/docs`, {
    // Megabytes of text would take seconds to lay out, and nothing here looks at it.
    before: (opened) =>
      opened.addInitScript(() =>
        addEventListener('DOMContentLoaded', () => {
          document.body.style.display = 'none';
        }),
      ),
  });
  const tried = await page.evaluate(tryEach);
  const bySend = got.splice(0);
  expect(tried).toHaveLength(cases.length);
  expect(
    cases.filter((_case, index) => !tried[index].curl || /"status": \d/.test(tried[index].shown)),
  ).toEqual([]);

  // All other rows went through fields of their own, and no box of JSON.
  const asJson = new Set(
    cases.filter((_case, index) => tried[index].isJson).map(({ name }) => name.split(' ')[0]),
  );
  expect([...asJson].join(' ')).toBe(
    'nan looseObject arrayOrSet bigTree instanceOf custom unknown catch coerce preprocess',
  );

  const printed = (await shell(tried.map(({ curl }) => `${curl}\necho`).join('\n'))).stdout.split('\n');
  const byCurl = got.splice(0);

  // One process runs each program as it was copied, and checks what it would print.
  for (const [index, { client }] of tried.entries()) writeFileSync(join(cwd, `${index}.mjs`), client);
  const { stderr } = await node(`
    import assert from 'node:assert';
    import { VALUES } from ${JSON.stringify(table)};
    const results = Object.values(VALUES).flatMap(({ pairs }) => pairs.map(([, result]) => result));
    for (const [index, result] of results.entries()) {
      console.log = (value) => assert.deepStrictEqual(value, result);
      await import(\`./\${index}.mjs\`).catch((error) => console.error(index, error));
    }`);
  expect(stderr).toBe('');

  for (const [index, { name, result }] of cases.entries()) {
    assert.deepStrictEqual([name, byCurl[index], got[index]], [name, bySend[index], bySend[index]]);
    if (!/Result/.test(name)) assert.deepStrictEqual([name, bySend[index]], [name, result]);
    // The page cuts a long answer short.
    const shown = tried[index].shown.replace(/\n… .*$|\s/g, '');
    const whole = printed[index].replace(/\s/g, '');
    expect(tried[index].shown.includes('\n… ') ? whole.slice(0, shown.length) : whole, name).toBe(shown);
  }
});
