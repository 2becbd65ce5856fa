export const demoCourse = {
  code: 'DEMO',
  title: 'Sample course: trees and lists',
  timeZone: 'America/New_York',
};

export const demoInstructor = { name: 'Sample Instructor', email: 'instructor@example.edu' };

export const demoStudents = Array.from({ length: 16 }, (_, index) => {
  const number = String(index + 1).padStart(2, '0');
  return {
    name: `Sample Student ${number}`,
    email: `student${number}@example.edu`,
    studentId: `0000${number}`,
    section: index % 2 === 0 ? 'Sample lab A' : 'Sample lab B',
  };
});

/** Opening and due times are in days from today. */
export const demoAssignments = [
  {
    opens: -14,
    due: -7,
    rules: {
      title: 'Sample homework 1',
      exercises: [{ slug: 'closest-value', weight: 2 }, { slug: 'list-reverse' }],
      points: 30,
      latePenalty: 10,
    },
  },
  {
    opens: -6,
    due: 4,
    rules: {
      title: 'Sample homework 2',
      exercises: [{ slug: 'level-order' }, { slug: 'validate-bst' }],
      points: 30,
      latePenalty: 10,
      maxAttempts: 5,
    },
  },
  {
    opens: 7,
    due: 8,
    rules: {
      title: 'Sample quiz',
      exercises: [{ slug: 'bst-delete' }],
      points: 40,
      lateDays: 0,
      maxAttempts: 2,
      feedback: 'examples-only',
    },
  },
];
