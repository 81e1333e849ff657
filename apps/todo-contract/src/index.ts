export { conflictsOf } from './conflicts.js';
export { listsApi } from './lists-api.js';
export {
  type Attachment,
  AttachmentFile,
  type List,
  ListName,
  NewTodo,
  Priority,
  type Todo,
  TodoChange,
  TodoFields,
  type TodoFilter,
} from './schemas.js';
export { matchesSearch, searchTextOf, searchWords } from './search.js';
export { todosApi } from './todos-api.js';
