// The limit for streams: `node:http` alone, writing to each the bytes that Farcall would.
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const streams = new Set<ServerResponse>();
let count = 0;

const server = createServer(async (request, response) => {
  if (request.method === 'GET') {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('event: position\ndata: {}\n\n');
    streams.add(response.on('close', () => streams.delete(response)));
    return;
  }
  const event = `id: abcdefgh-${++count}\ndata: ${JSON.parse(await text(request))[0]}\n\n`;
  for (const stream of streams) stream.write(event);
  response.writeHead(204).end();
});
server.listen({ host: '127.0.0.1', port: 0, backlog: 8192 }, () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}\n`);
});
