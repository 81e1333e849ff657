import { toJson } from '@farcall/shared/internal';

/** JSON data as text. Unlike `JSON.stringify`, it keeps the sign of `-0`. The page's script uses it too. */
export const exactJson = (data: unknown): string => toJson(data ?? null, { negativeZero: true });
