import { instructors, withBody, type Expectations } from '../expectation.ts';

export const expectations: Expectations = {
  // An empty exercise gets past the door and no further, which saves a whole check for each visitor.
  'POST /api/v1/publications': {
    ...withBody([], { exercises: [{ slug: 'empty', files: {} }] }),
    except: { student: 403, classmate: 403, assistant: 403, outsider: 422, instructor: 422, admin: 422 },
  },
  'POST /api/v1/exercises/:slug/regrades': withBody(instructors, { dryRun: true }),
  // There is no regrade to undo.
  'POST /api/v1/exercises/:slug/regrades/undo': {
    ...withBody([], {}),
    except: { instructor: 409, admin: 409 },
  },
};
