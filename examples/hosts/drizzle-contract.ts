import { defineApi, query } from '@farcall/shared';
import * as z from 'zod';
// A type alone, so that neither Drizzle nor the table reaches the browser.
import type { users } from './drizzle-tables.js';

type UserRow = typeof users.$inferSelect;

// The compiler says so if the table and the schema drift apart.
const User = z.object({ id: z.int(), name: z.string() }) satisfies z.ZodType<Pick<UserRow, 'id' | 'name'>>;

export const usersApi = defineApi('Users', { list: query({ returns: z.array(User) }) });
