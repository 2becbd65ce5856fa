// The log and comments are sentences, so a person is found in them by name and address.
import type { Row } from '../base/store/store.ts';
import { labelsOf } from '../membership/identity.ts';

export interface Person {
  names: string[];
  addresses: string[];
  /** As `describeMember` wrote them, now and earlier. */
  labels: string[];
}

export interface Mentions {
  /** Whether a line of the log is about the person. */
  isSubjectOf(line: string): boolean;
  /** The text without their full name and address. */
  blank(text: string): string;
}

/** It ends its line, and may name anybody. */
const overrideComment = /%\. ".*/s;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Whole words alone: not "al@x.edu" in "sal@x.edu" or in "al@x.edu.au". */
function anyOf(texts: string[]): string {
  if (texts.length === 0) return '(?!)';
  const longestFirst = texts.toSorted((a, b) => b.length - a.length).map(escaped);
  return `(?<![\\p{L}\\p{N}][._+-]?)(?:${longestFirst.join('|')})(?![.-]?[\\p{L}\\p{N}])`;
}

/** A classmate may have the same name, or the address that this account only typed. What names them is left alone. */
export function mentionsOf({ names, addresses, labels }: Person, others: Row.Member[]): Mentions {
  const own = [...names, ...addresses].map((text) => text.toLowerCase());
  const mistakable = others
    .flatMap((other) => [...labelsOf(other), other.name, other.email ?? ''])
    .filter((text) => own.some((part) => text.toLowerCase().includes(part)));
  const theirs = anyOf(mistakable);
  const theirLabels = new RegExp(anyOf(mistakable.filter((text) => text.endsWith(')'))), 'gu');
  const subject = new RegExp(`${anyOf(labels)}|\\(${anyOf(addresses)}\\)|${anyOf(names)} \\(`, 'u');
  // A name of one word may be any word.
  const fullNames = names.filter((name) => name.includes(' '));
  const mention = new RegExp(`(${theirs})|${anyOf([...labels, ...fullNames, ...addresses])}`, 'giu');
  return {
    isSubjectOf: (line) => subject.test(line.replace(overrideComment, '').replace(theirLabels, '')),
    blank: (text) => text.replace(mention, (_, classmate?: string) => classmate ?? '[erased]'),
  };
}
