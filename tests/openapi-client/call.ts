import createClient from 'openapi-fetch';
import type { paths } from './paths.generated.js';

const client = createClient<paths>({ baseUrl: process.argv[2] });

await client.POST('/api/Todos/addTodo', { body: { title: 'Generated' } });
const [todo] = (await client.POST('/api/Todos/getTodos', { body: { status: 'open' } })).data ?? [];
const lists = await client.POST('/api/Lists/getLists', { body: {} });
const id = `${todo?.id}`;
await client.DELETE('/v1/todos/{id}', { params: { path: { id } } });
const { error } = await client.POST('/api/Todos/deleteTodo', { body: { id } });
console.log(todo?.title, todo?.priority, lists.data?.length, error?.code);
