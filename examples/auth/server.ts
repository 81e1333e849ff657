import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { RpcError } from '@farcall/shared';
import cookie from '@fastify/cookie';
import jwt from '@fastify/jwt';
import fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { accountApi, User } from './contract.js';

interface Options {
  secret: string;
  checkPassword(name: string, password: string): Promise<boolean>;
}

const COOKIE = { path: '/', httpOnly: true, sameSite: 'lax', secure: 'auto' } as const;

export function createApp({ secret, checkPassword }: Options): FastifyInstance {
  const app = fastify();
  const tokenFor = (name: string): string => app.jwt.sign({ name }, { expiresIn: '1h' });

  const account = implement(accountApi)
    .context<{ request: FastifyRequest; reply: FastifyReply }>()
    .use(async (call, next) => {
      // The token is in the Authorization header, or else in the cookie.
      const visitor = await call.context.request.jwtVerify().then(User.parse, () => undefined);
      const user = (): User => {
        if (!visitor) throw new RpcError('Unauthorized', { message: 'Sign in first.' });
        return visitor;
      };
      if (!call.meta.public) user();
      return next({ visitor, user });
    })
    .handlers({
      async signIn(name, password, call) {
        if (!(await checkPassword(name, password))) throw call.error('WrongPassword');
        call.context.reply.setCookie('session', tokenFor(name), COOKIE);
      },
      async getToken(name, password, call) {
        if (!(await checkPassword(name, password))) throw call.error('WrongPassword');
        return tokenFor(name);
      },
      greeting: ({ context }) => `Hello, ${context.visitor?.name ?? 'stranger'}`,
      me: ({ context }) => context.user(),
      signOut: ({ context }) => void context.reply.clearCookie('session', COOKIE),
    });

  app.register(cookie);
  app.register(jwt, { secret, cookie: { cookieName: 'session', signed: false } });
  app.register(farcall({ services: [account], context: (request, reply) => ({ request, reply }) }));
  return app;
}
