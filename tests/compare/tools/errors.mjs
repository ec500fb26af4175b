// A tool's error is {kind, message}. Errors of one kind differ only in names and places. An error is also `moot` if
// the tool's refusal says nothing about the grammar, as when it crashes: no verdict of ours is then wrong, but an
// action must still not bring it about.

/** The message without what is quoted in it, and without numbers. */
export const masked = (message) =>
  message
    .replace(/`[^`]*`|‘[^’]*’|"(\\.|[^"\\])*"|(?<!\w)'(\\.|[^'\\])*'/g, "_")
    .replace(/\d+/g, "N")
    .replace(/_((,| or| and)? _)+/g, "_")
    .slice(0, 110);

export const crash = (message = "it died or hung") => ({ kind: "crash", message, moot: true });
