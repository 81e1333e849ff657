import type { Readable } from 'node:stream';
import { RpcError } from '@farcall/shared';
import { onAbort } from '@farcall/shared/internal';
import { Busboy } from '@fastify/busboy';
import type { Limits } from '../core/limits.js';
import type { RawArguments } from '../core/server-call.js';
import type { Spool } from '../node/spool.js';
import { checkStructure } from '../values/check-structure.js';
import { shortened } from '../zod/issues.js';
import { unsupportedType } from './body-type.js';
import type { HttpRequest } from './exchange.js';
import { parseJsonBody } from './json-body.js';
import { collect, cutShort, tooLarge } from './read-body.js';

const badRequest = (message: string): RpcError => new RpcError('BadRequest', { message });
const malformed = (): RpcError =>
  badRequest('The body is not valid multipart/form-data. Check its boundary.');

/** Browsers and curl write these three characters of a file name as percent escapes. */
const unescapeName = (name: string): string =>
  name.replace(/%(22|0D|0A)/g, (text) => decodeURIComponent(text));

/** Reads a multipart call: the JSON arguments in the part `args`, and the files that they name. */
export async function readUpload(
  request: HttpRequest,
  limits: Limits,
  spool: Spool,
  signal: AbortSignal,
): Promise<RawArguments> {
  if (Number(request.header('content-length')) > limits.uploadBytes)
    throw tooLarge('The upload', limits.uploadBytes);
  if ((request.header('content-encoding') ?? 'identity') !== 'identity') {
    throw unsupportedType(
      'A multipart request cannot have a Content-Encoding. Compress the files themselves.',
    );
  }
  const { args, files } = await readParts(request, limits, spool, signal);
  const [only] = files.keys();
  if (!args && files.size === 1) return { data: [{ $file: only }], files };

  const data = args && parseJsonBody(args, undefined);
  checkStructure(data, limits);
  const text = JSON.stringify(data) ?? '';
  const stray = [...files.keys()].find((name) => !text.includes(JSON.stringify({ $file: name })));
  if (stray === undefined) return { data, files };
  const reference = JSON.stringify({ $file: shortened(stray) });
  throw badRequest(
    `No argument uses one of the parts. All the arguments go in the part "args", as a JSON array, with a file as ${reference}.`,
  );
}

async function readParts(request: HttpRequest, limits: Limits, spool: Spool, signal: AbortSignal) {
  let parser: InstanceType<typeof Busboy>;
  try {
    // Every part comes as a stream, so that the JSON is decoded as strictly as any other body.
    parser = new Busboy({
      headers: { 'content-type': request.header('content-type') ?? '' },
      isPartAFile: () => true,
    });
  } catch {
    throw malformed();
  }
  const body = request.body();
  const streams: Readable[] = [];
  const parts = new Map<string, Promise<File | Buffer>>();
  let stopListening = (): void => {};

  try {
    await new Promise<void>((resolve, reject) => {
      stopListening = onAbort(signal, () => reject(signal.reason));
      let size = 0;
      let refused = false;
      parser.on('file', (name, stream, fileName, _encoding, type) => {
        streams.push(stream.on('error', () => reject(malformed())));
        const fileCount = parts.size - Number(parts.has('args'));
        if (parts.has(name))
          reject(badRequest(`Two parts are named "${shortened(name)}". Give each its own name.`));
        else if (typeof name !== 'string') reject(malformed());
        else if (name !== 'args' && fileCount >= limits.files) {
          reject(new RpcError('PayloadTooLarge', { message: `A call takes at most ${limits.files} files.` }));
        } else if (!refused) {
          const part =
            name === 'args'
              ? collect(stream, limits.bodyBytes, (bytes) => bytes)
              : spool.save(stream, unescapeName(fileName ?? name), type);
          parts.set(name, part);
          return void part.catch(reject);
        }
        refused = true;
      });
      parser.on('error', () => reject(malformed())).on('finish', resolve);
      body.on('error', () => reject(cutShort())).pipe(parser);
      body.on('data', (chunk: Buffer) => {
        const before = size;
        size += chunk.length;
        if (size > limits.uploadBytes && before <= limits.uploadBytes)
          reject(tooLarge('The upload', limits.uploadBytes));
      });
    });
    const read = new Map(
      await Promise.all([...parts].map(async ([name, part]) => [name, await part] as const)),
    );
    const args = read.get('args') as Buffer | undefined;
    read.delete('args');
    return { args, files: read as Map<string, File> };
  } catch (error) {
    body.unpipe(parser).pause();
    for (const stream of streams) stream.destroy();
    throw error;
  } finally {
    stopListening();
  }
}
