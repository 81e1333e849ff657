import { fileURLToPath } from 'node:url';
import * as z from 'zod';

/** A reason not to start that the person can mend. It is shown as one line. */
export class StartError extends Error {}

const DEFAULT_DATABASE = fileURLToPath(new URL('../../../data/todos.db', import.meta.url));

const Settings = z.object({
  PORT: z
    .string()
    .refine((port) => /^\d+$/.test(port) && Number(port) <= 65_535, 'a number from 0 to 65535')
    .transform(Number)
    .default(3000),
  HOST: z.union([z.ipv6(), z.hostname()], 'an address or a host name, with no port').default('127.0.0.1'),
  ALLOWED_HOSTS: z
    .string()
    .regex(/^[\w.,\s-]+$/, 'host names with commas between them, and no ports')
    .transform((names) => names.toLowerCase().split(/[,\s]+/))
    .default([]),
  DATABASE_URL: z
    .string()
    .regex(
      /^(postgres(ql)?:\/\/|file:|sqlite:|(?![a-z][a-z\d+]+:\/\/))/i,
      'the path of a SQLite file, or a postgres:// URL',
    )
    .default(DEFAULT_DATABASE),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'a redis:// or rediss:// URL' }).optional(),
  KEYS_ALSO_IN_REDIS: z.stringbool('true or false').default(false),
});

export type Settings = z.output<typeof Settings>;

export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const { data, error } = Settings.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value)),
  );
  if (data) return data;
  // The value is not repeated, since a URL may hold a password.
  throw new StartError(
    error.issues.map(({ path, message }) => `${String(path[0])} must be ${message}.`).join(' '),
  );
}
