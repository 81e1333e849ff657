// Runs the conformance checks as a client on whatever runs this file: check.js <baseUrl>
import { conform } from './conformance.js';

console.log(JSON.stringify(await conform(process.argv.at(-1))));
process.exit();
