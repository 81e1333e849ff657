// What the client loads on first use, so that a page with no streams and no files does not carry it.
export { readEvents, requireStreamingFetch } from '../streams/read-events.js';
export { readStream } from '../streams/read-stream.js';
export { download, upload } from './files.js';
