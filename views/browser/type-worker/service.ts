import { createSystem, createVirtualTypeScriptEnvironment } from '@typescript/vfs';
import ts from 'typescript';
import { fieldsAt } from './fields.ts';

export interface Span {
  from: number;
  to: number;
}

export interface TypeProblem extends Span {
  message: string;
}

export interface Suggestion {
  label: string;
  kind: string;
  /** A name declared nearby, or a member; these are listed before globals and keywords. */
  isClose: boolean;
}

export interface Explanation extends Span {
  signature: string;
  documentation: string;
  fields: string[];
}

const compilerOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2024,
  lib: ['lib.es2024.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // As a module, a file may declare its own TreeNode without clashing with the global one.
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: { 'treegrade/kit': ['/types/grader/kit/index.d.ts'] },
  allowImportingTsExtensions: true,
  allowJs: true,
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** TypeScript's language service over files in memory. Paths start with a slash. */
export class TypeService {
  readonly #environment;
  readonly #isBuiltIn: (path: string) => boolean;

  constructor(standardLibrary: Record<string, string>) {
    this.#isBuiltIn = (path) => path in standardLibrary;
    const system = createSystem(new Map(Object.entries(standardLibrary)));
    this.#environment = createVirtualTypeScriptEnvironment(
      system,
      Object.keys(standardLibrary),
      ts,
      compilerOptions,
    );
  }

  setFiles(files: Record<string, string>): void {
    for (const [path, text] of Object.entries(files)) {
      // The virtual file system takes an empty file for a missing one.
      const content = text || '\n';
      const known = this.#environment.sys.readFile(path);
      if (known === undefined) this.#environment.createFile(path, content);
      else if (known !== content) this.#environment.updateFile(path, content);
    }
  }

  removeFile(path: string): void {
    if (this.#environment.sys.fileExists(path)) this.#environment.deleteFile(path);
  }

  problems(path: string, text: string): TypeProblem[] {
    const service = this.#serviceWith(path, text);
    return [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map(
      ({ start = 0, length = 0, messageText }) => ({
        from: Math.min(start, text.length),
        to: Math.min(start + length, text.length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    );
  }

  suggestions(path: string, text: string, position: number): Suggestion[] {
    const found = this.#serviceWith(path, text).getCompletionsAtPosition(path, position, {});
    return (found?.entries ?? []).map(({ name, kind, sortText }) => ({
      label: name,
      kind,
      isClose: sortText < '15',
    }));
  }

  explain(path: string, text: string, position: number): Explanation | null {
    const service = this.#serviceWith(path, text);
    const info = service.getQuickInfoAtPosition(path, position);
    if (!info) return null;
    return {
      from: info.textSpan.start,
      to: info.textSpan.start + info.textSpan.length,
      signature: ts.displayPartsToString(info.displayParts),
      documentation: ts.displayPartsToString(info.documentation),
      fields: fieldsAt(service.getProgram()!, path, info.textSpan.start, this.#isBuiltIn),
    };
  }

  #serviceWith(path: string, text: string): ts.LanguageService {
    this.setFiles({ [path]: text });
    return this.#environment.languageService;
  }
}
