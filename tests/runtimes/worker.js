import { fetchHandler } from '@farcall/server/fetch';
import { limits, valuesService } from '../support/value-table.js';
import { options } from './service.js';

export default {
  fetch: fetchHandler({
    ...options,
    services: [...options.services, valuesService],
    limits,
    heartbeatMs: 500,
  }),
};
