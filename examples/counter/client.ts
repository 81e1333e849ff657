import { createClient } from '@farcall/client';
import { counterApi } from './contract.ts';

const counter = createClient(counterApi, { baseUrl: `http://localhost:${process.env.PORT ?? 3000}` });
await counter.increment(2);
console.log(await counter.count()); // 2
