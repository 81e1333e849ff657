import { bytes, defineApi, invalidations, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';
import { Todos } from '../contenders/workloads.ts';

const echo = <Schema extends z.core.$ZodType>(schema: Schema) =>
  mutation({ args: [schema], returns: schema });

/** For the measures that have no peer. */
export const labApi = defineApi('Lab', {
  echoTodos: echo(Todos),
  echoNumbers: echo(z.array(z.number())),
  echoBytes: echo(bytes()),
  upload: mutation({ args: [z.file()], returns: z.int().describe('The bytes read from it.') }),
  download: query({ returns: z.file() }),
  publish: mutation({ args: [z.int()] }),
  watch: stream({ yields: z.int() }),
  change: mutation({ invalidates: ['download'] }),
  changes: invalidations(),
});

export interface LabSettings {
  bodyBytes?: number;
  /** The path of the file that `download` gives. */
  file?: string;
  redisUrl?: string;
}
