import { combine, implement } from '@farcall/server';
import { projectsApi } from './contract.js';
import { projectsOf } from './database.js';
import {
  adminOnly,
  audited,
  type Host,
  inProject,
  repeatOnConflict,
  signedIn,
  transaction,
  withinPlan,
} from './middleware.js';

const anyone = implement(projectsApi).context<Host>();
const member = anyone.use(signedIn);
const admin = member.use(adminOnly);
const changing = member.use(repeatOnConflict).use(transaction).use(audited);

export const projects = combine([
  anyone.part({
    listPublic: ({ context }) =>
      context.db.selectFrom('projects').selectAll().where('is_public', '=', true).orderBy('name').execute(),
  }),

  member.part({ mine: ({ context }) => projectsOf(context.db, context.user.team).execute() }),

  admin.part({
    auditLog: ({ context }) =>
      context.db
        .selectFrom('audit')
        .selectAll()
        .where('team', '=', context.user.team)
        .orderBy('id')
        .execute(),
  }),

  changing.use(withinPlan).part({
    create: ({ name, isPublic }, { context }) =>
      context.tx
        .insertInto('projects')
        .values({ team: context.user.team, name, is_public: isPublic })
        .returning(['id', 'name'])
        .executeTakeFirstOrThrow(),
  }),

  changing.use(inProject).part({
    rename: ({ name }, { context }) =>
      context.tx
        .updateTable('projects')
        .set({ name })
        .where('id', '=', context.project.id)
        .returning(['id', 'name'])
        .executeTakeFirstOrThrow(),
  }),

  changing
    .use(adminOnly)
    .use(inProject)
    .part({
      async remove(_project, { context }) {
        await context.tx.deleteFrom('projects').where('id', '=', context.project.id).execute();
      },
    }),
]);
