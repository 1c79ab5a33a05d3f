/** What an action that asks where to save returns. It returns null if the dialog is cancelled. */
export interface SavedFile {
  path: string;
}

export interface SavedRelay extends SavedFile {
  /** It opens the file. */
  code: string;
}
