import { RpcError } from '@farcall/shared';
import { unlessAborted } from '@farcall/shared/internal';
import type { Limits } from '../core/limits.js';
import { shortened } from '../text/shortened.js';
import type { RawArguments } from '../values/arguments.js';
import { checkStructure } from '../values/check-structure.js';
import { collect } from './byte-collector.js';
import { badRequest, tooLarge, unsupportedType } from './errors.js';
import type { HttpRequest } from './exchange.js';
import { parseJsonBody } from './json-body.js';
import { malformed, type Part, partsOf } from './multipart/parts.js';
import type { Spool } from './platform.js';

interface Upload {
  boundary: string | undefined;
  limits: Limits;
  spool: Spool;
  signal: AbortSignal;
}

interface Form {
  args: Uint8Array | undefined;
  files: Map<string, File>;
}

/** Reads a multipart call: the JSON arguments in the part `args`, and the files that they name. */
export async function readUpload(request: HttpRequest, upload: Upload): Promise<RawArguments> {
  const { uploadBytes, depth } = upload.limits;
  if (Number(request.header('content-length')) > uploadBytes) throw tooLarge('The upload', uploadBytes);
  if ((request.header('content-encoding') ?? 'identity') !== 'identity') {
    throw unsupportedType(
      'A multipart request cannot have a Content-Encoding. Compress the files themselves.',
    );
  }

  const chunks = request.bodyChunks()[Symbol.asyncIterator]();
  let size = 0;
  const nextChunk = async (): Promise<Uint8Array | undefined> => {
    const { value } = await unlessAborted(chunks.next(), upload.signal);
    size += value?.length ?? 0;
    if (size > uploadBytes) throw tooLarge('The upload', uploadBytes);
    return value;
  };
  try {
    return argumentsIn(await readForm(partsOf(nextChunk, upload.boundary), upload), depth);
  } finally {
    void chunks.return?.();
  }
}

async function readForm(parts: AsyncIterable<Part>, { limits, spool }: Upload): Promise<Form> {
  const form: Form = { args: undefined, files: new Map() };
  let others = 0;
  for await (const { isFormData, name, fileName, type, content } of parts) {
    const isArgs = isFormData && name === 'args';
    if (!isArgs && ++others > limits.files)
      throw new RpcError('PayloadTooLarge', { message: `A call takes at most ${limits.files} files.` });
    if (!isFormData) {
      for await (const _piece of content);
      continue;
    }
    if (name === undefined) throw malformed();
    if (isArgs ? form.args : form.files.has(name))
      throw badRequest(`Two parts are named "${shortened(name)}". Give each its own name.`);
    if (isArgs) {
      form.args = await collect(content, limits.bodyBytes);
      if (!form.args) throw tooLarge('The part "args"', limits.bodyBytes);
    } else form.files.set(name, new File([await spool.save(content)], fileName ?? name, { type }));
  }
  return form;
}

function argumentsIn({ args, files }: Form, maxDepth: number): RawArguments {
  const [only] = files.keys();
  if (!args && files.size === 1) return { data: [{ $file: only }], files };

  const data = args && parseJsonBody(args, undefined);
  checkStructure(data, maxDepth);
  const text = JSON.stringify(data) ?? '';
  const stray = [...files.keys()].find((name) => !text.includes(JSON.stringify({ $file: name })));
  if (stray === undefined) return { data, files };
  const reference = JSON.stringify({ $file: shortened(stray) });
  throw badRequest(
    `No argument uses one of the parts. All the arguments go in the part "args", as a JSON array, with a file as ${reference}.`,
  );
}
