import type { Response } from 'express';

/** A partial by itself, as markup for a script to put in the page. */
export function renderPartial(response: Response, name: string, locals: object): Promise<string> {
  return new Promise((resolve, reject) => {
    response.render(`partials/${name}`, { ...locals, layout: false }, (error: Error | null, html) =>
      error ? reject(error) : resolve(html),
    );
  });
}
