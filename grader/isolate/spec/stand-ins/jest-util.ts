// The little that is used of Jest's packages that need Node: jest-util, jest-message-util and jest-regex-util.

export class ErrorWithStack extends Error {}

export function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

export function pluralize(word: string, count: number): string {
  return `${count} ${word}${count === 1 ? '' : 's'}`;
}

export function convertDescriptorToString(title: unknown): string {
  return typeof title === 'function' ? title.name : String(title);
}

export function separateMessageFromStack(message: string): { message: string; stack: string } {
  return { message, stack: '' };
}

/** A stack trace would name the grader's own code, and differ between releases. */
export function formatStackTrace(): string {
  return '';
}

export function formatExecError({ message }: Error): string {
  return message;
}

export function escapeStrForRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
