// Jest's messages without colour.
const plain = (text: unknown): string => String(text);
const style: typeof plain = new Proxy(plain, { get: () => style });

export default style;
