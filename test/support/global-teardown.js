export default async function tearDown() {
  for (const service of globalThis.services) await service?.stop();
}
