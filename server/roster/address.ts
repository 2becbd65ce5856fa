const address = /^[^\s@<>()[\]\\,;:"]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u;

export function isAddress(text: string): boolean {
  return address.test(text);
}

/** A mail program writes `Name <address>`. */
export function splitAddress(cell = ''): { name: string; address: string } {
  const [, name = '', inner = cell] = /^([^<>@]*)<(.*)>$/.exec(cell) ?? [];
  return { name: name.trim().replace(/^"(.*)"$/, '$1'), address: inner.replace(/^mailto:/i, '') };
}
