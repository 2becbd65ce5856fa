/** Stems that are found anywhere in a heading, and short words that must stand alone. */
const otherStems =
  /parent|guardian|mother|father|spouse|emergency|advis[eo]r|tutor|teacher|instructor|professor|lecturer|supervisor|mentor|counsell?or|coach|manager|sponsor|employer|partner|assistant|grader|marker|observer|eltern|erziehung|betreuer|lehrer|dozent|tuteur|responsable|enseignant|padre|madre|profesor|apoderado/;
const otherWords = /\b(ta|mum|mom|dad|kin|carer|family(?! ?name)|pere|mere|mutter|vater)s?\b/;

const ownWords = new Set(
  `e mail mails email emails emailaddress emailid id address addresses adres adresse mailadresse direccion courriel correo electronico de du del l s of
  student students etudiant estudiante alumno school university uni college campus institution institutional
  official primary preferred main personal private home work user login account your`.split(/\s+/),
);

function wordsOf(heading: string): string[] {
  const spaced = heading
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[a-z]+/g) ?? [];
}

export function namesSomebodyElse(heading: string): boolean {
  const text = wordsOf(heading).join(' ');
  return otherStems.test(text) || otherWords.test(text);
}

export function mentionsMail(heading: string): boolean {
  return !heading.includes('@') && /mail|courriel|correo/i.test(heading);
}

/** Such as "Student E-mail (school)": nothing in it could mean another person. */
export function isOwnAddress(heading: string): boolean {
  return mentionsMail(heading) && wordsOf(heading).every((word) => ownWords.has(word));
}

export function isOthersAddress(heading: string): boolean {
  return mentionsMail(heading) && namesSomebodyElse(heading);
}

export function describeOthersAddress(heading: string): string {
  return `"${heading}" seems to be somebody else's address, and is not used. If it is the student's own, head it "Email".`;
}

/** Why the column that is taken for the students' addresses may not be theirs. */
export function doubtAbout(headings: string[], index: number): string | undefined {
  const heading = headings[index] ?? '';
  const before = headings[index - 1] ?? '';
  const advice = "Check that they are the students' own, since the invitations go there.";
  if (namesSomebodyElse(before) && !mentionsMail(before) && !/student/i.test(heading)) {
    return `The addresses are taken from "${heading}", which follows "${before}". ${advice}`;
  }
  return isOwnAddress(heading) ? undefined : `The addresses are taken from "${heading}". ${advice}`;
}
