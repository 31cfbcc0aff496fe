/** What the server takes at once, even if every character needs three bytes. */
const BATCH = { events: 5000, chars: 4 * 2 ** 20 };

export async function* batchesOf<Event>(
  events: AsyncIterable<Event> | Iterable<Event>,
): AsyncGenerator<Event[]> {
  let [batch, chars] = [[] as Event[], 0];
  for await (const event of events) {
    const { length } = JSON.stringify(event);
    if (batch.length === BATCH.events || (batch.length > 0 && chars + length > BATCH.chars)) {
      yield batch;
      [batch, chars] = [[], 0];
    }
    batch.push(event);
    chars += length;
  }
  if (batch.length > 0) yield batch;
}
