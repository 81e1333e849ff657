import { expect, test } from 'vitest';
import { collect } from '../byte-collector.js';
import { partsOf } from './parts.js';

async function split(body, chunkSize = body.length) {
  const bytes = Buffer.from(body);
  let offset = 0;
  const nextChunk = async () => {
    offset += chunkSize;
    return offset - chunkSize < bytes.length ? bytes.subarray(offset - chunkSize, offset) : undefined;
  };
  const parts = [];
  for await (const { content, ...head } of partsOf(nextChunk, 'edge'))
    parts.push({ ...head, text: Buffer.from(await collect(content, 1e6)).toString() });
  return parts;
}

const form = (head, text = '') => `--edge\r\n${head}\r\n\r\n${text}\r\n--edge--`;

test('a form is split alike wherever its chunks end', async () => {
  const nearMisses = '\r\n--edg\r\r\n-\r\n\r\n--EDGE é\r';
  const body = [
    'a preamble',
    '--edge \t',
    'content-disposition: form-data; name="a"; filename="é.txt"',
    'Content-Type: Text/CSV; charset=utf-8',
    '',
    nearMisses,
    '--edge',
    '',
    'no headers',
    '--edge',
    'Content-Disposition: form-data;',
    ' name=b',
    '',
    '',
    '--edge--',
    'an epilogue',
  ].join('\r\n');
  for (let chunkSize = 1; chunkSize <= body.length + 2; chunkSize++) {
    expect(await split(body, chunkSize)).toEqual([
      { isFormData: true, name: 'a', fileName: 'é.txt', type: 'text/csv', text: nearMisses },
      { isFormData: false, type: 'text/plain', text: 'no headers' },
      { isFormData: true, name: 'b', type: 'text/plain', text: '' },
    ]);
  }
});

test.each([
  ['filename="a; name=b"', 'a; name=b'],
  ['filename="say \\"hi\\""', 'say "hi"'],
  ['filename="say %22hi%22 100%"', 'say "hi" 100%'],
  ['filename="C:\\Users\\a.txt"', 'a.txt'],
  ['filename="../../etc/passwd"', 'passwd'],
  ['filename=".."', ''],
  [`filename="x"; filename*=UTF-8''na%C3%AFve`, 'naïve'],
  [`filename*=iso-8859-1'en'na%EFve`, 'naïve'],
])('%s names the file %j', async (parameter, fileName) => {
  expect(await split(form(`Content-Disposition: form-data; name="f"; ${parameter}`))).toMatchObject([
    { name: 'f', fileName },
  ]);
});

test('a form that is cut anywhere is refused', async () => {
  const body = form('Content-Disposition: form-data; name="f"', 'text');
  for (let length = 0; length < body.length; length++)
    await expect(split(body.slice(0, length), 3)).rejects.toThrow('not valid multipart');
});

test('a head with no end is refused early', async () => {
  await expect(split(form('x'.repeat(100_000)), 100)).rejects.toThrow('The head of a part is larger');
});

test('a delimiter with no part after it is no fault', async () => {
  const parts = await split(
    '--edge\r\ncontent-disposition: form-data; name=a\r\n\r\nx\r\n--edge\r\n--edge--',
  );
  expect(parts.filter(({ isFormData }) => isFormData)).toMatchObject([{ name: 'a', text: 'x' }]);
});

test.each(['filename=a; filename=b', "filename=a; filename*=utf-8''%zz", "filename=a; filename*=utf-8''é"])(
  'the file name in %s is the first that can be read',
  async (parameters) => {
    expect(await split(form(`content-disposition: form-data; ${parameters}`))).toMatchObject([
      { fileName: 'a' },
    ]);
  },
);
