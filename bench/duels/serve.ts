// The process of one side of a duel: serve.ts <name>. Each side loads only its own framework.
import { SIDES, type Side } from './sides.ts';

console.log(`http://127.0.0.1:${await SIDES[process.argv[2] as Side]()}\n`);
