import * as z from 'zod';

// No database stores a NUL or half a surrogate pair faithfully, so they are refused here.
const line = z
  .string()
  .trim()
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Use one line of plain text');
const paragraphs = z.string().regex(/^(?:[^\p{Cc}\p{Cs}]|[\t\r\n])*$/u, 'Use plain text');

export const Id = z.uuid().meta({ title: 'id' });
export const NewId = z.uuidv7().optional().meta({
  title: 'id',
  description: 'An id that the caller chose, to refer to it before the answer has come. Ids sort by age.',
});
export const Priority = z.enum(['low', 'normal', 'high']).meta({ id: 'Priority' });
export const Status = z.enum(['open', 'done']).meta({ id: 'Status' });

const MAX_ATTACHMENT_BYTES = 25 * 1024 * 1024;

export const AttachmentFile = z
  .file()
  .max(MAX_ATTACHMENT_BYTES, 'A file can have at most 25 MB')
  .meta({ title: 'file' });

export const Attachment = z
  .object({ id: z.uuid(), name: z.string(), size: z.int().describe('In bytes.') })
  .meta({ id: 'Attachment' });

export const Todo = z
  .object({
    id: z.uuid(),
    listId: z.uuid().nullable().describe('`null` for the inbox.'),
    title: z.string(),
    description: z.string().nullable(),
    priority: Priority,
    status: Status,
    dueDate: z.iso.date().nullable(),
    attachments: z.array(Attachment),
    version: z.int().describe('Goes up with every change.'),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ id: 'Todo', description: 'One thing to do.' });

/** The fields that a person edits. */
export const TodoFields = z.object({
  title: line.min(1, 'Give it a title').max(200, 'Keep the title to 200 characters'),
  description: paragraphs.max(5000, 'Keep the notes to 5,000 characters').nullable(),
  priority: Priority,
  dueDate: z.iso.date('Give a date with a four-digit year').nullable(),
  listId: z.uuid().nullable().describe('`null` for the inbox.'),
});

export const NewTodo = TodoFields.partial()
  .extend({ id: NewId, title: TodoFields.shape.title, priority: Priority.default('normal') })
  .meta({ title: 'todo' });

export const TodoFilter = z
  .object({
    listId: z
      .uuid()
      .nullable()
      .optional()
      .describe('One list, or `null` for the inbox. Left out: all of them.'),
    status: Status.optional(),
    search: line
      .max(200)
      .optional()
      .describe('Words that must all be in the title or the description, in any order, case and accents.'),
    after: z.uuid().optional().describe('The cursor: the id of the last todo of the page before.'),
    limit: z.int().min(1).max(1000).default(100),
  })
  .meta({ title: 'filter' });

export const EditResult = z
  .discriminatedUnion('type', [
    z.object({ type: z.literal('Updated'), todo: Todo }),
    z
      .object({ type: z.literal('Conflict'), current: Todo })
      .describe('It had changed meanwhile, and nothing was saved.'),
  ])
  .meta({ id: 'EditResult' });

export const TodoChange = z
  .discriminatedUnion('type', [
    z.object({ type: z.literal('changed'), todo: Todo }).describe('Added, edited or restored.'),
    z.object({ type: z.literal('deleted'), id: z.uuid(), version: z.int() }),
    z.object({ type: z.literal('reset') }).describe('Anything may have changed: load it afresh.'),
  ])
  .meta({ id: 'TodoChange', description: 'A change can come twice, or late. Keep the highest version.' });

export const ListName = line
  .min(1, 'Give it a name')
  .max(60, 'Keep the name to 60 characters')
  .meta({ title: 'name' });

export const List = z.object({ id: z.uuid(), name: z.string() }).meta({ id: 'List' });

export type Attachment = z.output<typeof Attachment>;
export type Todo = z.output<typeof Todo>;
export type TodoFields = z.output<typeof TodoFields>;
export type NewTodo = z.output<typeof NewTodo>;
export type TodoFilter = z.output<typeof TodoFilter>;
export type TodoChange = z.output<typeof TodoChange>;
export type List = z.output<typeof List>;
