import type { Service } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import awsLambdaFastify, { type PromiseHandler } from '@fastify/aws-lambda';
import fastify from 'fastify';

export const lambdaHandler = (services: Service<unknown>[]): PromiseHandler =>
  // By default it would split `?args=[1,2]` at the comma.
  awsLambdaFastify(fastify().register(farcall({ services })), { parseCommaSeparatedQueryParams: false });
