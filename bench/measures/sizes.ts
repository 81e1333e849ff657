import assert from 'node:assert/strict';
import { makeTodos } from '../contenders/workloads.ts';
import { mebibytes, number, type Report, table } from '../harness/report.ts';
import { medianMs, timeMs } from '../harness/rounds.ts';
import { withLab } from '../lab/with-lab.ts';

const BODY_BYTES = 4 * 2 ** 20;

const rowsThereAndBack = (count: number): Promise<string[]> =>
  withLab({ bodyBytes: 16 * BODY_BYTES }, async (lab, server) => {
    const todos = makeTodos(count);
    for (let warm = 0; warm < 100; warm++) await lab.echoTodos(todos.slice(0, 100));
    const before = await server.probe();
    assert.deepEqual(await lab.echoTodos(todos), todos);
    const rise = (await server.probe()).peakRss - before.rss;
    const ms = await medianMs(() => lab.echoTodos(todos));
    return [number(count), number(ms, 1), number((ms * 1000) / count, 1), mebibytes(rise)];
  });

/** The first request of a fresh server, with as many copies of `item` as the default limit lets in. */
const refusal = (item: string): Promise<string[]> =>
  withLab({}, async (_lab, { baseUrl }) => {
    const count = Math.floor((BODY_BYTES - 4) / (item.length + 1));
    const body = `[[${Array(count).fill(item).join(',')}]]`;
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
    let issues = 0;
    const ms = await timeMs(async () => {
      const problem = await (await fetch(`${baseUrl}/api/Lab/echoTodos`, init)).json();
      assert.equal(problem.code, 'InvalidArguments');
      issues = problem.issues.length;
    });
    return [`${number(count)} × \`${item}\``, number(ms), `${issues}`];
  });

export async function measure(): Promise<Report> {
  const valid: string[][] = [];
  for (const count of [1000, 10_000, 100_000]) valid.push(await rowsThereAndBack(count));
  const invalid: string[][] = [];
  for (const item of ['{}', '0', '{"createdAt":"x"}']) invalid.push(await refusal(item));
  const tables = [
    table(['Todos, there and back', 'ms', 'µs a todo', "Rise of the server's peak memory"], valid),
    table(['4 MiB of invalid todos', 'ms until refused', 'Issues reported'], invalid),
  ];
  return { markdown: tables.join('\n\n') };
}
