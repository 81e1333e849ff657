// The process of one contender's server: serve.ts <name> <setup as JSON>
import { listen, newApp } from '../harness/probe.ts';
import { load, type Name } from './names.ts';

const [name, setup = '{}'] = process.argv.slice(2);
const contender = await load(name as Name);
const began = performance.now();
const app = newApp();
await contender.mount(app, JSON.parse(setup));
await listen(app, began);
