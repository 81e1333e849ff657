import { RpcError } from '@farcall/shared';
import { unlessAborted } from '@farcall/shared/internal';
import type { Limits } from '../core/limits.js';
import { shortened } from '../text/shortened.js';
import { parseContentType } from './body-type.js';
import { collect } from './byte-collector.js';
import { cutShort, tooLarge, unsupportedType } from './errors.js';
import type { HttpRequest } from './exchange.js';
import { type Form, repeatedPart } from './form.js';
import { malformed, type Part, partsOf } from './multipart/parts.js';
import type { Spool } from './platform.js';

interface Upload {
  limits: Limits;
  spool: Spool;
  signal: AbortSignal;
}

interface MultipartUpload extends Upload {
  boundary: string | undefined;
  /** Whether a part named `args` holds the arguments. Otherwise it is a part like any other. */
  hasArgsPart: boolean;
}

/** Reads the parts of a multipart call, within its limits. */
export const readUpload = (request: HttpRequest, upload: MultipartUpload): Promise<Form> =>
  withChunks(request, upload, (nextChunk) => readForm(partsOf(nextChunk, upload.boundary), upload));

/** Reads a body that is one file. */
export const readRawFile = (request: HttpRequest, name: string, upload: Upload): Promise<File> =>
  withChunks(request, upload, async (nextChunk) => {
    async function* content(): AsyncGenerator<Uint8Array> {
      for (let chunk = await nextChunk(); chunk; chunk = await nextChunk()) yield chunk;
    }
    const file = new File([await upload.spool.save(content())], name, {
      type: parseContentType(request.header('content-type')).type,
    });
    if (file.size < Number(request.header('content-length'))) throw cutShort();
    return file;
  });

async function withChunks<Result>(
  request: HttpRequest,
  { limits: { uploadBytes }, signal }: Upload,
  read: (nextChunk: () => Promise<Uint8Array | undefined>) => Promise<Result>,
): Promise<Result> {
  if (Number(request.header('content-length')) > uploadBytes) throw tooLarge('The upload', uploadBytes);
  if ((request.header('content-encoding') ?? 'identity') !== 'identity')
    throw unsupportedType('An upload cannot have a Content-Encoding. Compress the files themselves.');

  const chunks = request.bodyChunks()[Symbol.asyncIterator]();
  let size = 0;
  try {
    return await read(async () => {
      const { value } = await unlessAborted(chunks.next(), signal);
      size += value?.length ?? 0;
      if (size > uploadBytes) throw tooLarge('The upload', uploadBytes);
      return value;
    });
  } finally {
    void chunks.return?.();
  }
}

async function readForm(
  parts: AsyncIterable<Part>,
  { hasArgsPart, limits, spool }: MultipartUpload,
): Promise<Form> {
  const form: Form = { args: undefined, parts: [] };
  let others = 0;
  for await (const { isFormData, name, fileName, type, encoding, content } of parts) {
    const isArgs = hasArgsPart && isFormData && name === 'args';
    if (!isArgs && ++others > limits.files)
      throw new RpcError('PayloadTooLarge', { message: `A call takes at most ${limits.files} files.` });
    if (!isFormData) {
      for await (const _piece of content);
      continue;
    }
    if (name === undefined) throw malformed();
    if (encoding) throw encodedPart(name, encoding);
    if (isArgs && form.args) throw repeatedPart(name);
    if (isArgs) {
      form.args = await collect(content, limits.bodyBytes);
      if (!form.args) throw tooLarge('The part "args"', limits.bodyBytes);
    } else {
      const file = new File([await spool.save(content)], fileName ?? name, { type });
      form.parts.push({ name, file, hasFileName: fileName !== undefined });
    }
  }
  // The part `args` says for itself which files there are.
  if (!form.args) form.parts = form.parts.filter((part) => !isEmptyFileInput(part));
  return form;
}

/** What a browser sends for a file input in which no file was chosen. */
const isEmptyFileInput = ({ file }: Form['parts'][number]): boolean => file.name === '' && file.size === 0;

/** RFC 7578 has withdrawn these encodings from forms. */
const encodedPart = (name: string, encoding: string): RpcError =>
  unsupportedType(
    `The part "${shortened(name)}" has the Content-Transfer-Encoding ${shortened(encoding)}. Send its bytes as they are.`,
  );
