/** The text of a body, piece by piece. A reader, because Safari cannot iterate over a stream. */
export async function* readText(response: Response): AsyncGenerator<string, void> {
  const reader = response.body?.getReader();
  // React Native's `fetch` gives a body only whole.
  if (!reader) return yield await response.text();
  const decoder = new TextDecoder();
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      yield decoder.decode(piece.value, { stream: true });
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}
