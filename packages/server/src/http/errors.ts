import { RpcError } from '@farcall/shared';

export const badRequest = (message: string): RpcError => new RpcError('BadRequest', { message });

export const unsupportedType = (message: string): RpcError =>
  new RpcError('UnsupportedMediaType', { message });

export const tooLarge = (what: string, limit: number): RpcError =>
  new RpcError('PayloadTooLarge', { message: `${what} is larger than the limit of ${limit} bytes.` });

export const cutShort = (): RpcError => badRequest('The request ended before its body did.');
