import { placeFinder } from '../../../server/membership/place-finder.ts';

const place = (name, more = {}) => ({
  name,
  email: null,
  login: null,
  studentId: null,
  canvasId: null,
  fromRoster: true,
  ...more,
});

const find = placeFinder([
  place('Zoë van Example', { email: 'zoe.v@example.edu', studentId: '007' }),
  place('Sam Sample', { login: 'ss1', canvasId: '11' }),
  place('Sam Sample', { login: 'ss2', canvasId: '12' }),
  place('Lee Sample', { email: 'lee@example.edu' }),
  place('Lee Sample', { email: 'impostor@example.edu', fromRoster: false }),
]);

const keysFor = (text, options?) =>
  find(text, { inPart: true, ...options })?.places.map(({ email, login }) => email ?? login);

test.each([
  ['Zoe van Example', ['zoe.v@example.edu']],
  ['vanexamplezoe', ['zoe.v@example.edu']],
  ['van Example, Zoë', ['zoe.v@example.edu']],
  ['ZOE.V@example.edu', ['zoe.v@example.edu']],
  ['007', ['zoe.v@example.edu']],
  ['hw1-zoe-v', ['zoe.v@example.edu']],
  ['lab_ss2_final', ['ss2']],
  ['Sam Sample', ['ss1', 'ss2']],
  ['Lee Sample', ['lee@example.edu']],
  ['Sample', undefined],
  ['7', undefined],
  ['', undefined],
])('%j is %j', (text, expected) => {
  expect(keysFor(text)).toEqual(expected);
});

test("Canvas's ID tells namesakes apart, and another ID rules a name out", () => {
  expect(keysFor('samplesam', { canvasId: '12' })).toEqual(['ss2']);
  expect(keysFor('samplesam', { canvasId: '13' })).toBeUndefined();
});
