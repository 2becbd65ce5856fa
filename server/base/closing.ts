/** Lends something that is being opened, and closes it afterwards whatever happens. */
export async function closing<Resource extends { close(): Promise<void> }, T>(
  opening: Promise<Resource>,
  use: (resource: Resource) => Promise<T>,
): Promise<T> {
  const resource = await opening;
  try {
    return await use(resource);
  } finally {
    await resource.close();
  }
}
