// Starts `articles lsp`. Everything that the writer sees comes from that server.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

// A format that no installed extension knows opens as plain text, and the server goes by its name.
const LANGUAGES = [
  "plaintext", "markdown", "mdx", "quarto", "rmd", "latex", "tex", "html", "restructuredtext",
  "typst", "jsonl",
];
// Not the old sides of diffs, nor the output panel.
const SCHEMES = ["file", "untitled", "vscode-notebook-cell"];

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("articles");
  const command = settings.get("path");
  client = new LanguageClient("articles", "Articles", { command, args: ["lsp"] }, {
    documentSelector: SCHEMES.flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
    initializationOptions: settings,
    synchronize: { configurationSection: "articles" },
  });
  try {
    await client.start();
  } catch {
    offerSettings(command);
  }
}

async function offerSettings(command) {
  const chosen = await vscode.window.showErrorMessage(
    `Could not run "${command} lsp". Install article-rules with its extra [lsp], ` +
      "and set articles.path to the full path of the articles command.",
    "Open Settings",
  );
  if (chosen) vscode.commands.executeCommand("workbench.action.openSettings", "articles.path");
}

async function stop() {
  if (client?.isRunning()) await client.dispose();
}

async function restart() {
  await stop();
  await start();
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("articles.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("articles.path")) restart();
    }),
  );
  return start();
};

exports.deactivate = stop;
