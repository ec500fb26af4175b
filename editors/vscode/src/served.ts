// Which documents the server is given.
import * as vscode from "vscode";

const languages = ["grammar", "bnf", "ebnf", "abnf", "gbnf", "pgen", "yacc", "bison", "antlr", "coco", "javacc"];
const memoryKey = "treatedAsGrammars";
const textsKey = "plainTexts";

/** Not the old side of a diff, say, whose findings would only repeat those of the file. */
export function schemes(): string[] {
  return [...new Set(["file", "untitled", ...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme)])];
}

interface Filter {
  scheme: string;
  language?: string;
  pattern?: string;
}

/** Those of our languages, and the files of other languages that the user has chosen. */
export class Served {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  constructor(private readonly memory: vscode.Memento) {}

  get selector(): Filter[] {
    const own = languages.flatMap((language) => schemes().map((scheme) => ({ language, scheme })));
    const chosen = this.chosen()
      .map((address) => vscode.Uri.parse(address))
      .map(({ scheme, fsPath }) => ({ scheme, pattern: fsPath }));
    return [...own, ...chosen];
  }

  has(document: vscode.TextDocument): boolean {
    return vscode.languages.match(this.selector, document) > 0;
  }

  /** Whether it keeps a language of its own, such as Markdown. */
  isGuest(document: vscode.TextDocument): boolean {
    return this.chosen().includes(document.uri.toString());
  }

  async add(document: vscode.TextDocument): Promise<void> {
    if (this.has(document)) return;
    if (document.languageId !== "plaintext") return this.choose([...this.chosen(), document.uri.toString()]);
    await this.remember(document, true);
    await vscode.languages.setTextDocumentLanguage(document, "grammar");
  }

  /** Whether the user has said that a plain text is a grammar, or that it is none. */
  verdictOn(document: vscode.TextDocument): boolean | undefined {
    return this.memory.get<Record<string, boolean>>(textsKey, {})[document.uri.toString()];
  }

  /** The address of an untitled text will be that of another. */
  async remember(document: vscode.TextDocument, isGrammar: boolean): Promise<void> {
    if (document.isUntitled) return;
    await this.memory.update(textsKey, { ...this.memory.get(textsKey, {}), [document.uri.toString()]: isGrammar });
  }

  async remove(document: vscode.TextDocument): Promise<void> {
    if (this.isGuest(document)) await this.choose(this.chosen().filter((each) => each !== document.uri.toString()));
    else if (document.languageId === "grammar") {
      await this.remember(document, false);
      await vscode.languages.setTextDocumentLanguage(document, "plaintext");
    }
  }

  private chosen(): string[] {
    return this.memory.get<string[]>(memoryKey, []);
  }

  private async choose(addresses: string[]): Promise<void> {
    await this.memory.update(memoryKey, addresses);
    this.changed.fire();
  }
}
