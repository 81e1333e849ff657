import type { FastifyReply } from 'fastify';

/** How long the reader of an answer gets once the server closes. It is below Fastify's own 10 s for a hook. */
export const ANSWER_GRACE_MS = 8000;

/** How long the last message of a stream or a socket may take to leave. */
export const FAREWELL_MS = 1000;

/** The answers that may still be on their way when the server closes: streams, batches, files and large bodies. */
export class AnswersUnderWay {
  readonly #graceOf = new Map<FastifyReply, number>();
  #closing = false;

  /** Returns the function to call when the answer has ended. */
  add(reply: FastifyReply, graceMs: number): () => void {
    this.#graceOf.set(reply, graceMs);
    if (this.#closing) releaseConnection(reply, graceMs);
    return () => this.#graceOf.delete(reply);
  }

  /** Node takes a connection whose answer is written but not yet read for idle, and cuts it. So those are awaited. */
  async close(): Promise<void> {
    this.#closing = true;
    for (const [reply, graceMs] of this.#graceOf) releaseConnection(reply, graceMs);
    const until = Date.now() + ANSWER_GRACE_MS;
    while (Date.now() < until && [...this.#graceOf.keys()].some(({ raw }) => raw.writableEnded))
      await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** Its headers may have promised keep-alive, and its reader may have stopped reading. */
function releaseConnection({ raw, request }: FastifyReply, graceMs: number): void {
  const { socket } = request.raw;
  raw.once('finish', () => request.raw.httpVersionMajor < 2 && socket.destroySoon?.());
  let movedAt = Date.now();
  const noteMove = (): void => {
    movedAt = Date.now();
  };
  const watch = setInterval(() => {
    if (!raw.writableLength) noteMove();
    else if (Date.now() - movedAt >= graceMs) raw.destroy();
  }, 100).unref();
  raw.on('drain', noteMove).once('close', () => clearInterval(watch));
}
