import { attempt, bearer, createClients } from '@farcall/client';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { accountApi, projectsApi, workspacesApi } from '../../examples/auth/contract.js';
import { createTables } from '../../examples/auth/database.js';
import { createApp } from '../../examples/auth/server.js';
import { withCookieJar } from '../../examples/recipes/node-fetch.js';
import { postgresProgram, startPostgres } from '../support/databases.js';
import { failure, gate } from '../support/serve.js';

describe.skipIf(!postgresProgram)('the tenant app', () => {
  const state = {};
  const connect = (options) =>
    createClients(
      { account: accountApi, workspaces: workspacesApi, projects: projectsApi },
      { baseUrl: state.baseUrl, ...options },
    );

  beforeAll(async () => {
    state.postgres = await startPostgres();
    const pool = new pg.Pool({ connectionString: state.postgres.url });
    state.db = new Kysely({ dialect: new PostgresDialect({ pool }) });
    await createTables(state.db);
    const checkPassword = async (_name, password) => password === 'right';
    state.app = createApp({ db: state.db, pool, secret: 'for this test', checkPassword });
    state.baseUrl = await state.app.listen({ host: '127.0.0.1', port: 0 });
  });
  afterAll(async () => {
    await state.app.close();
    await state.db.destroy();
    await state.postgres.close();
  });

  async function team(limit = 10) {
    const workspace = crypto.randomUUID();
    await state.db
      .insertInto('workspaces')
      .values({ slug: workspace, title: workspace, project_limit: limit })
      .execute();
    const join = async (role) => {
      const user = { name: `${role} of ${workspace}` };
      await state.db.insertInto('users').values(user).execute();
      await state.db
        .insertInto('members')
        .values({ workspace, ...user, role })
        .execute();
      const token = await connect().account.getToken(user.name, 'right');
      return { user, ...connect({ middleware: [bearer({ token: () => token })] }) };
    };
    return { workspace, member: await join('member'), admin: await join('admin') };
  }
  const codeOf = async (call) => (await failure(call)).code;

  test('a stranger reaches only what is public', async () => {
    const { workspace, member } = await team();
    const open = await member.projects.create({ workspace, name: 'Open', isPublic: true });
    await member.projects.create({ workspace, name: 'Closed' });
    const { account, projects } = connect({ headers: { authorization: 'Bearer forged' } });
    expect(await projects.listPublic()).toStrictEqual([open]);
    const calls = [
      account.me(),
      account.signOut(),
      projects.list({ workspace }),
      projects.remove({ workspace, projectId: open.id }),
    ];
    expect(await Promise.all(calls.map(codeOf))).toEqual(Array(4).fill('Unauthorized'));
    expect(await codeOf(account.signIn(member.user.name, 'wrong'))).toBe('WrongPassword');
  });

  test('a cookie in a jar signs in and out', async () => {
    const {
      workspace,
      member: { user },
    } = await team();
    const { account } = connect({ fetch: withCookieJar() });
    await account.signIn(user.name, 'right');
    expect(await account.me()).toEqual(user);
    expect(await account.workspaces()).toEqual([{ workspace, title: workspace, role: 'member' }]);
    await account.signOut();
    expect(await codeOf(account.me())).toBe('Unauthorized');
  });

  test("a member cannot do an admin's work, nor anyone touch another workspace's project", async () => {
    const [ours, theirs] = [await team(), await team()];
    const { workspace } = ours;
    const { id: projectId } = await ours.member.projects.create({ workspace, name: 'Ours' });
    const forbidden = [
      ours.member.projects.remove({ workspace, projectId }),
      ours.member.workspaces.auditLog({ workspace }),
      ours.member.workspaces.removeMember({ workspace, ...ours.admin.user }),
      theirs.admin.projects.get({ workspace, projectId }),
      theirs.admin.projects.rename({ workspace, projectId, name: 'Taken' }),
      theirs.admin.workspaces.members({ workspace }),
    ];
    expect(await Promise.all(forbidden.map(codeOf))).toEqual(Array(6).fill('Forbidden'));
    const asTheirs = { workspace: theirs.workspace, projectId };
    const notFound = [
      theirs.admin.projects.get(asTheirs),
      theirs.admin.projects.rename({ ...asTheirs, name: 'Taken' }),
      theirs.admin.projects.setStatus({ ...asTheirs, status: 'done' }),
      theirs.admin.projects.remove(asTheirs),
    ];
    expect(await Promise.all(notFound.map(codeOf))).toEqual(Array(4).fill('NotFound'));
    expect(await theirs.member.projects.list({ workspace: theirs.workspace })).toEqual([]);
    expect(await ours.member.workspaces.usage({ workspace })).toEqual({ projects: 1, limit: 10 });
    await ours.admin.projects.remove({ workspace, projectId });
    expect(await ours.member.projects.list({ workspace })).toEqual([]);
  });

  test('a role and a removal hold in one workspace alone', async () => {
    const [ours, theirs] = [await team(), await team()];
    const { workspace, admin } = ours;
    const guest = theirs.admin;
    await state.db
      .insertInto('members')
      .values({ workspace, ...guest.user, role: 'member' })
      .execute();
    expect(await guest.projects.list({ workspace })).toEqual([]);
    expect(await codeOf(guest.workspaces.auditLog({ workspace }))).toBe('Forbidden');
    await admin.workspaces.removeMember({ workspace, ...guest.user });
    expect(await codeOf(guest.projects.list({ workspace }))).toBe('Forbidden');
    expect(await guest.account.workspaces()).toMatchObject([{ workspace: theirs.workspace, role: 'admin' }]);
    expect(await codeOf(admin.workspaces.removeMember({ workspace, ...admin.user }))).toBe('Forbidden');
  });

  test("a name is refused only if another of the workspace's projects has it", async () => {
    const [{ workspace, member }, theirs] = [await team(), await team()];
    await theirs.member.projects.create({ workspace: theirs.workspace, name: 'A' });
    await member.projects.create({ workspace, name: 'A' });
    const project = await member.projects.create({ workspace, name: 'B' });
    const rename = (name) => member.projects.rename({ workspace, projectId: project.id, name });
    expect(await codeOf(member.projects.create({ workspace, name: 'A' }))).toBe('NameTaken');
    expect(await codeOf(rename('A'))).toBe('NameTaken');
    expect(await rename('B')).toEqual(project);
  });

  test('the audit log has each change once, also that of a call that took the last place and was repeated', async () => {
    const { workspace, member, admin } = await team(1);
    const create = member.projects.create.with({ headers: { 'idempotency-key': crypto.randomUUID() } });
    const project = await create({ workspace, name: 'A' });
    expect(await create({ workspace, name: 'A' })).toEqual(project);
    const renamed = await admin.projects.rename({ workspace, projectId: project.id, name: 'B' });
    expect(await admin.workspaces.auditLog({ workspace })).toEqual([
      {
        author: member.user.name,
        action: 'create',
        details: { args: [{ workspace, name: 'A', isPublic: false }], result: project },
      },
      {
        author: admin.user.name,
        action: 'rename',
        details: { args: [{ workspace, projectId: project.id, name: 'B' }], result: renamed },
      },
    ]);
  });

  test('calls that race for the last places are repeated, and never pass the limit', async () => {
    const { workspace, member, admin } = await team(3);
    const results = await Promise.all(
      [...'abcdef'].map((name) => attempt(member.projects.create({ workspace, name }))),
    );
    expect(results.flatMap(({ error }) => error ?? [])).toMatchObject(
      Array(3).fill({ code: 'PlanLimitReached', status: 402, data: { limit: 3 } }),
    );
    expect([
      (await member.workspaces.usage({ workspace })).projects,
      (await admin.workspaces.auditLog({ workspace })).length,
    ]).toEqual([3, 3]);
  });

  test('a change that outlasts its deadline is rolled back', async () => {
    const { workspace, member } = await team();
    const project = await member.projects.create({ workspace, name: 'Before' });
    const [locked, release] = [gate(), gate()];
    const holder = state.db.transaction().execute(async (tx) => {
      await sql`lock table audit`.execute(tx);
      locked.open();
      await release;
    });
    await locked;
    const late = member.projects.rename.with({ headers: { 'farcall-timeout': '300' } });
    expect(await codeOf(late({ workspace, projectId: project.id, name: 'After' }))).toBe('Timeout');
    release.open();
    await holder;
    const open = sql`select 1 from pg_stat_activity where backend_xid is not null`;
    await expect.poll(async () => (await open.execute(state.db)).rows).toEqual([]);
    expect(await member.projects.list({ workspace })).toEqual([project]);
  });
});
