// The process of the server for the measures that have no peer: serve.ts <settings as JSON>
import { openAsBlob } from 'node:fs';
import { combine, createLive, createTopic, implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { msgpack } from '@farcall/server/msgpack';
import { redisBroker } from '@farcall/server/redis';
import { Redis } from 'ioredis';
import * as z from 'zod';
import { listen, newApp } from '../harness/probe.ts';
import { type LabSettings, labApi } from './contract.ts';

const { bodyBytes, file = '', redisUrl }: LabSettings = JSON.parse(process.argv[2] ?? '{}');
const broker = redisUrl ? redisBroker(new Redis(redisUrl)) : undefined;
const topic = createTopic('numbers', z.int(), { broker });
const live = createLive({ scope: () => 'everyone', broker });

const announcing = implement(labApi)
  .use(live.middleware)
  .part({ change() {}, changes: live.subscribe });
const plain = implement(labApi).part({
  echoTodos: (todos) => todos,
  echoNumbers: (numbers) => numbers,
  echoBytes: (bytes) => bytes,
  async upload(sent) {
    let size = 0;
    for await (const chunk of sent.stream()) size += chunk.length;
    return size;
  },
  download: async () => new File([await openAsBlob(file)], 'large.bin'),
  publish: (value) => topic.publish(value),
  watch: (call) => topic.subscribe(call),
});

await listen(
  newApp().register(
    farcall({ services: [combine([plain, announcing])], formats: [msgpack()], limits: { bodyBytes } }),
  ),
);
