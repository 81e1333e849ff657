import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { inChunks } from '@farcall/client';

export function sees(stream: IncomingMessage, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const onData = (chunk: string): void => {
      if (!chunk.includes(text)) return;
      stream.off('data', onData).off('error', reject);
      resolve();
    };
    stream.on('data', onData).on('error', reject);
  });
}

/** Resolves once each has had `firstText`, which the server sends after subscribing. */
export async function openStreams(url: string, count: number, firstText: string): Promise<IncomingMessage[]> {
  const open = async (): Promise<IncomingMessage> => {
    const [stream] = (await once(get(url, { agent: false }), 'response')) as [IncomingMessage];
    await sees(stream.setEncoding('utf8'), firstText);
    return stream;
  };
  return (
    await inChunks(Array<string>(count).fill(url), (some) => Promise.all(some.map(open)), { size: 50 })
  ).flat();
}
