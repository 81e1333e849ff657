// What is imported dynamically. The hooks import `stream-code.ts` statically, and Vite warns of a module that is both.
export { streamCode } from './stream-code.js';
