// Each line that ends in a comment is wrong. The comment is what the compiler's message must say.
import { combine } from '@farcall/server';
import { inProject, member, open } from '../projects.js';

open.part({
  listPublic: (call) => [call.context.user], // 'call.context' is of type 'unknown'
});

open.context<{ token: string }>().part({
  listPublic: (call) => [call.context.user], // Property 'user' does not exist
});

const parts = [open.part({ listPublic: () => [], mine: () => [] }), member.part({ rename() {} })] as const;
combine(parts); // No part has a handler for archive

member.use(inProject).part({
  rename() {},
  archive() {}, // archive lacks the arguments that its middleware needs
});

member.use(inProject).handlers({
  listPublic: () => [], // listPublic lacks the arguments
  mine: () => [], // mine lacks the arguments
  rename() {},
  archive() {}, // archive lacks the arguments
});

open.use(async (call) => {
  throw call.error('PlanLimitReachd', { limit: 1 }); // is not assignable to parameter of type '"PlanLimitReached"'
});

open.part({
  mine(call) {
    throw call.error('PlanLimitReachd', { limit: 1 }); // '"PlanLimitReachd"' is not assignable
  },
});
