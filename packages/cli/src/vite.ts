export { farcallContracts } from './vite/plugin.js';
