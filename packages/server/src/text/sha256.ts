import { base64 } from '@farcall/shared/internal';
import { toUtf8 } from './utf8.js';

export async function sha256(data: string | ArrayBuffer): Promise<string> {
  const bytes = typeof data === 'string' ? toUtf8(data) : data;
  return base64.write(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}
