import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import fastify from 'fastify';
import { counterApi } from './contract.ts';

let total = 0;
const counter = implement(counterApi).handlers({ count: () => total, increment: (by) => (total += by) });

const app = fastify().register(farcall({ services: [counter], docs: true }));
console.log(await app.listen({ port: Number(process.env.PORT ?? 3000) }));
