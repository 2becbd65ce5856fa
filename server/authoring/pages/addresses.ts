export const homePath = '/authoring';
export const draftRoute = `${homePath}/drafts/:draftId`;
export const exerciseRoute = `${homePath}/exercises/:slug`;

export const draftPath = (id: number): string => `${homePath}/drafts/${id}`;
export const exercisePath = (slug: string): string => `${homePath}/exercises/${slug}`;
